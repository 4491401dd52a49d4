#include <debug/Debugger.h>
#include <iostream>
#include <machine/Loader.h>

int main()
{
    tapedeck::Debugger debugger(tapedeck::load(u"++++++[>+++++++<-]").start(), tapedeck::StoredInput());
    debugger.run();
    std::cout << debugger.machine().tape.at(1).toString() << " after " << debugger.step() << " steps\n";
}
