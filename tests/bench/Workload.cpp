#include "Measure.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <fstream>
#include <iostream>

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

double secondsOf(timeval time)
{
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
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

Cost runProcess(const std::string& command, const Workload& workload, std::uint64_t addressSpace)
{
    auto words = wordsOf(command);
    words.push_back(workload.program);
    std::array<int, 2> ends{};
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = pipe2(ends.data(), O_CLOEXEC) == 0 ? fork() : -1;
    if (child < 0)
        throw std::system_error(errno, std::generic_category(), "cannot start " + command);
    if (child == 0)
        become(std::move(words), workload, ends[1], addressSpace);
    close(ends[1]);
    const std::string output = drain(ends[0]);
    int status = 0;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || status != 0)
        throw std::runtime_error(command + " failed on " + workload.name());
    const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
    workload.check(output, command);
    return {wall.count(), secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime),
            static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

double threadTime()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

Cost median(const std::vector<Cost>& costs)
{
    Cost middle;
    std::vector<double> values(costs.size());
    for (const auto part : {&Cost::wall, &Cost::cpu, &Cost::megabytes}) {
        std::ranges::transform(costs, values.begin(), part);
        middle.*part = median(values);
    }
    return middle;
}

double geometricMean(const std::vector<double>& values)
{
    double sum = 0;
    for (const double value : values)
        sum += std::log(value);
    return std::exp(sum / static_cast<double>(values.size()));
}

std::string fixed(double value, int decimals)
{
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

void printHeader(const std::vector<std::string>& titles)
{
    std::cout << '\n';
    printRow(titles);
    printRow(std::vector<std::string>(titles.size(), "---"));
}

void printRow(const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells)
        std::cout << "| " << cell << ' ';
    std::cout << "|\n" << std::flush;
}

} // namespace tapedeck::bench
