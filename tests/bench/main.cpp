#include "Benchmarks.h"

#include <CLI/CLI.hpp>

using namespace tapedeck::bench;

int main(int argc, char** argv)
try {
    Suite suite(argc, argv, Suite::CpuTime::OfThread);
    CLI::App app("Measures Tapedeck's engines. Beside each program NAME.b lie its output NAME.out and, if it reads "
                 "any, its input NAME.in.");
    std::vector<std::string> commands;
    std::vector<std::string> programs;
    int rounds = 5;
    app.require_subcommand(1);

    CLI::App* compare = app.add_subcommand("compare", "Time commands against the first one, as whole processes");
    CLI::App* sizes = app.add_subcommand("sizes", "Time a command on large generated programs, in 4 GiB at most");
    CLI::App* probes = app.add_subcommand("probes", "Time slices, breakpoints and watches against a plain run");
    app.add_subcommand("pauses", "Time the longest wait for a pause")->callback([&] { addPauses(suite); });
    for (CLI::App* benchmark : {compare, sizes}) {
        benchmark->add_option("-c,--command", commands, "A command line; the program's path is added at its end")
            ->required()
            ->allow_extra_args(false);
    }
    for (CLI::App* benchmark : {compare, probes})
        benchmark->add_option("programs", programs)->required()->check(CLI::ExistingFile);
    for (CLI::App* benchmark : {compare, sizes, probes})
        benchmark->add_option("-r,--rounds", rounds, "Runs of each kind; the median counts")->check(CLI::Range(1, 999));

    compare->callback([&] { addComparison(suite, commands, programs, rounds); });
    probes->callback([&] { addProbes(suite, programs, rounds); });
    sizes->callback([&] {
        for (const std::string& command : commands)
            addSizes(suite, command, rounds);
    });
    CLI11_PARSE(app, argc, argv);
    return suite.run();
} catch (const std::exception& error) {
    std::cerr << "tapedeck-bench: " << error.what() << '\n';
    return 1;
}
