#include "Workload.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <iomanip>
#include <sstream>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace tapedeck::bench {
namespace {

std::vector<std::string> wordsOf(const std::string& command)
{
    std::vector<std::string> words;
    std::istringstream stream(command);
    for (std::string word; stream >> std::quoted(word);)
        words.push_back(word);
    return words;
}

[[noreturn]] void become(std::vector<std::string> words, const Workload& workload, int output, rlim_t addressSpace)
{
    std::vector<char*> arguments(words.size() + 1);
    std::transform(words.begin(), words.end(), arguments.begin(), [](std::string& word) { return word.data(); });
    const rlimit cap{addressSpace, addressSpace};
    if (dup2(open(workload.input.c_str(), O_RDONLY), STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0
        && (addressSpace == 0 || setrlimit(RLIMIT_AS, &cap) == 0))
        execvp(arguments[0], arguments.data());
    std::perror(arguments[0]);
    _exit(127);
}

std::string drain(int file)
{
    std::string bytes;
    std::array<char, 1 << 16> buffer{};
    for (ssize_t count = 0; (count = read(file, buffer.data(), buffer.size())) > 0;)
        bytes.append(buffer.data(), count);
    close(file);
    return bytes;
}

double millisecondsOf(timeval time)
{
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
}

} // namespace

Workload::Workload(std::filesystem::path path)
    : program(path)
    , input(exists(path.replace_extension(".in")) ? path : "/dev/null")
    , expected(contentOf(path.replace_extension(".out")))
{
}

void Workload::check(const std::string& output, const std::string& runner) const
{
    if (output == expected)
        return;
    const auto byte = std::ranges::mismatch(output, expected).in1 - output.begin();
    throw std::runtime_error(runner + ": the output of " + name() + " is wrong from byte " + std::to_string(byte));
}

std::string contentOf(const std::filesystem::path& path)
{
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("cannot read " + path.string());
    return {std::istreambuf_iterator<char>(file), {}};
}

void timeProcess(State& state, const std::string& command, const Workload& workload, std::uint64_t addressSpace)
{
    auto words = wordsOf(command);
    words.push_back(workload.program);
    std::string output;
    rusage usage{};
    timed(state, [&] {
        std::array<int, 2> ends{};
        const pid_t child = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
        if (child < 0)
            throw std::system_error(errno, std::generic_category(), "cannot start " + command);
        if (child == 0)
            become(words, workload, ends[1], addressSpace);
        close(ends[1]);
        output = drain(ends[0]);
        int status = 0;
        if (wait4(child, &status, 0, &usage) != child || status != 0)
            throw std::runtime_error(command + " failed on " + workload.name());
    });
    workload.check(output, command);
    state.counters[childCpu] = millisecondsOf(usage.ru_utime) + millisecondsOf(usage.ru_stime);
    state.counters[childPeak] = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

std::string benchmarkName(const std::string& program, const std::string& variant)
{
    return program + ": " + variant;
}

void addRatios(Suite& suite, const std::vector<std::string>& programs, const std::string& variant,
               const std::string& baseline, const std::string& measure)
{
    const auto ratio = [=, &suite](const std::string& program) {
        return suite.median(benchmarkName(program, variant), measure)
            / suite.median(benchmarkName(program, baseline), measure);
    };
    const std::string title = variant + " / " + baseline + ", " + measure;
    for (const std::string& program : programs)
        suite.addFigure(benchmarkName(program, title), [=] { return ratio(program); });
    suite.addFigure(benchmarkName("geometric mean", title), [=] {
        double sum = 0;
        for (const std::string& program : programs)
            sum += std::log(ratio(program));
        return std::exp(sum / static_cast<double>(programs.size()));
    });
}

} // namespace tapedeck::bench
