#include "Benchmarks.h"
#include "Measure.h"

#include <fstream>
#include <iostream>

#include <unistd.h>

namespace tapedeck::bench {
namespace {

constexpr std::uint64_t addressSpace = std::uint64_t{4} << 30;

struct Repeat {
    std::string_view text;
    std::size_t times = 1;
};

/// A folder for one generated program at a time.
class Generator {
public:
    Generator()
    {
        std::string pattern = std::filesystem::temp_directory_path() / "tapedeck-bench-XXXXXX";
        if (!mkdtemp(pattern.data()))
            throw std::system_error(errno, std::generic_category(), "cannot create " + pattern);
        m_folder = pattern;
    }
    Generator(const Generator&) = delete;
    Generator& operator=(const Generator&) = delete;
    ~Generator()
    {
        std::error_code ignored;
        remove_all(m_folder, ignored);
    }

    /// One line, which must leave its cell zero, and then code that prints `A`.
    [[nodiscard]] Workload write(std::initializer_list<Repeat> parts) const
    {
        std::ofstream(m_folder / "generated.out") << 'A';
        std::ofstream file(m_folder / "generated.b");
        for (const Repeat& part : parts) {
            for (std::size_t time = 0; time < part.times; ++time)
                file << part.text;
        }
        if (!(file << std::string(std::size_t{'A'}, '+') << '.' << std::flush))
            throw std::runtime_error("cannot write to " + m_folder.string());
        return Workload(m_folder / "generated.b");
    }

private:
    std::filesystem::path m_folder;
};

Cost measure(const std::string& command, const Workload& workload, int rounds)
{
    std::vector<Cost> runs(rounds);
    for (Cost& run : runs)
        run = runProcess(command, workload, addressSpace);
    return median(runs);
}

void printCost(const std::string& title, const Cost& cost, int decimals = 3)
{
    printRow({title, fixed(cost.wall, decimals), fixed(cost.cpu, decimals), fixed(cost.megabytes, 1)});
}

} // namespace

void measureSizes(const std::string& command, int rounds)
{
    // It has a loop of every kind, and leaves the tape as it was.
    constexpr std::string_view unit = "+++[->++>+<<]>[>]<[-<+>]<[>+<--[>-<[-]]]<";
    struct Frame {
        std::string title;
        std::string_view before;
        std::string_view after;
    };
    const Generator generator;
    std::cout << '`' << command << "`\n";
    printHeader({"program", "wall s", "CPU s", "peak MB"});
    for (const Frame& frame : {Frame{"skipped", "[", "]"}, Frame{"run once", "", ""},
                               Frame{"run 32 times", "++++[>++++++++<-]>[>", "<-]"}}) {
        std::vector<Cost> costs;
        for (const std::size_t megabytes : {2, 20}) {
            const Workload workload =
                generator.write({{frame.before}, {unit, megabytes * 1'000'000 / unit.size()}, {frame.after}});
            printCost(std::to_string(megabytes) + " MB, " + frame.title,
                      costs.emplace_back(measure(command, workload, rounds)));
        }
        printCost("ratio",
                  {costs[1].wall / costs[0].wall, costs[1].cpu / costs[0].cpu, costs[1].megabytes / costs[0].megabytes},
                  1);
    }
    const Workload nested =
        generator.write({{"++++[>++++++++<-]>[>+"}, {"[", 999'999}, {"-"}, {"]", 999'999}, {"<-]"}});
    printCost("a million nested loops, run 32 times", measure(command, nested, rounds));
}

} // namespace tapedeck::bench
