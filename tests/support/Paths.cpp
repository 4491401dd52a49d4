#include "support/Paths.h"

namespace tapedeck::test {

const char* cliPath()
{
    return TAPEDECK_CLI_FILE;
}

QString sourcePath(const QString& name)
{
    return TAPEDECK_CHECKOUT "/" + name;
}

} // namespace tapedeck::test
