#include "Benchmarks.h"
#include "Workload.h"

#include <fstream>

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
    [[nodiscard]] Workload write(const std::vector<Repeat>& parts) const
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

void addGenerated(Suite& suite, const std::string& name, const std::string& command, int rounds,
                  const std::vector<Repeat>& parts)
{
    const Body body = [=](State& state) { timeProcess(state, command, Generator().write(parts), addressSpace); };
    suite.addInTurn({{name, body}}, rounds);
}

} // namespace

void addSizes(Suite& suite, const std::string& command, int rounds)
{
    // It has a loop of every kind, and leaves the tape as it was.
    constexpr std::string_view unit = "+++[->++>+<<]>[>]<[-<+>]<[>+<--[>-<[-]]]<";
    struct Frame {
        std::string title;
        std::string_view before;
        std::string_view after;
    };
    for (const Frame& frame : {Frame{"skipped", "[", "]"}, Frame{"run once", "", ""},
                               Frame{"run 32 times", "++++[>++++++++<-]>[>", "<-]"}}) {
        const std::string name = benchmarkName(command, frame.title);
        for (const std::size_t megabytes : {2, 20}) {
            addGenerated(suite, benchmarkName(name, std::to_string(megabytes) + " MB"), command, rounds,
                         {{frame.before}, {unit, megabytes * 1'000'000 / unit.size()}, {frame.after}});
        }
        for (const char* measure : {"wall", childCpu, childPeak}) {
            suite.addFigure(name + ": 20 MB / 2 MB, " + measure, [=, &suite] {
                return suite.median(name + ": 20 MB", measure) / suite.median(name + ": 2 MB", measure);
            });
        }
    }
    addGenerated(suite, command + ": a million nested loops, run 32 times", command, rounds,
                 {{"++++[>++++++++<-]>[>+"}, {"[", 999'999}, {"-"}, {"]", 999'999}, {"<-]"}});
}

} // namespace tapedeck::bench
