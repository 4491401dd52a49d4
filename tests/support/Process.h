#pragma once

#include "support/Paths.h"

#include <QProcess>
#include <QTemporaryDir>

namespace tapedeck::test {

struct Outcome {
    int exitCode; ///< -1 if it crashed or never ended.
    QByteArray out;
    QByteArray err;
};

Outcome runProcess(const QString& program, const QStringList& arguments, const QByteArray& input = {});
Outcome runCli(const QStringList& arguments, const QByteArray& input = {});

/// Returns the file's path.
QString writeFile(const QTemporaryDir& folder, const QString& name, const QByteArray& content);
QByteArray contentOf(const QString& path);

} // namespace tapedeck::test
