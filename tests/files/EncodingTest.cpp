#include "files/Bytes.h"
#include "files/ProgramFile.h"
#include "support/Process.h"
#include "support/Refusals.h"

#include <QStringDecoder>
#include <QStringEncoder>

using namespace tapedeck;
using namespace tapedeck::test;
using enum ProblemKind;

class EncodingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void theBuiltInCodePagesAgreeWithIcu()
    {
        QByteArray bytes("+");
        for (int byte = 128; byte < 256; ++byte)
            bytes += static_cast<char>(byte);
        for (const char* name : {"Windows-1252", "IBM850"}) {
            QStringDecoder icu(name);
            if (!icu.isValid())
                QSKIP("This Qt has no ICU");
            const QString text = icu(bytes);
            QCOMPARE(decode(bytes, {}, name).text, text);
            QCOMPARE(encode(text, {.encoding = name}), bytes);
            COMPARE_REFUSAL(encode("+\n\u0080", {.encoding = name}), CannotEncode, {"\u0080", name, "2", "1"});
        }
    }

    void aFileReadsTheSameAndIsSavedAsItCame_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        // In UTF-16 the halves of these characters are `+`, `[` and `.`.
        const QString text = "ī孛 +\n😀Į.\n";
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
            for (const QString mark : {"", "\uFEFF"}) {
                for (const QString lineEnd : {"\n", "\r\n", "\r"}) {
                    const QByteArray bytes = QStringEncoder(encoding)(mark + QString(text).replace('\n', lineEnd));
                    if (!mark.isEmpty() || encoding != QByteArray("UTF-32LE"))
                        QTest::newRow(bytes.toHex().constData()) << bytes << text;
                }
            }
        }
        QTest::newRow("Windows-1252") << QByteArray("Gr\xF6\xDF\x65 \x80 \x81+") << "Größe € \u0081+";
        QTest::newRow("one command in UTF-16") << QByteArray("+\0", 2) << "+";
        QTest::newRow("empty") << QByteArray() << "";
    }

    void aFileReadsTheSameAndIsSavedAsItCame()
    {
        QFETCH(QByteArray, bytes);
        const DecodedText decoded = readProgram(writeFile(m_folder, "Übung 1.b", bytes));
        QTEST(decoded.text, "text");
        QCOMPARE(encode(decoded.text, decoded.format), bytes);
    }

    void bracketsThatAGuessLeavesUnpairedPointToTheEncoding()
    {
        const QByteArray bytes = "\x81\x5B+";
        const DecodedText guessed = decode(bytes, "a.b");
        QCOMPARE(loadText(guessed.text, guessed.format, {}).program->problems.back(), Problem{NotUtf8});
        QCOMPARE(decode(bytes, "a.b", "Shift_JIS").text, "ー+");
    }

    void aNameWithoutAByteOrderTakesItFromTheFile()
    {
        for (const QString order : {"LE", "BE"}) {
            for (const QString name : {"utf16", "UTF-16", "utf_16"})
                QCOMPARE(decode(QStringEncoder(qPrintable("UTF-16" + order))(u"\uFEFF+."), "a", name).text, "+.");
            QCOMPARE(decode(QStringEncoder(qPrintable("UTF-32" + order))(u"\uFEFF+."), "a", "utf32").text, "+.");
        }
        COMPARE_REFUSAL(decode(QByteArray("\xFE\xFF\0+", 4), "a", "UTF-16LE"), NotInEncoding, {"a", "UTF-16LE"});
    }

    void whatIsNotTextIsRefusedByName()
    {
        COMPARE_REFUSAL(decode(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "a"), BinaryFile, {"a"});
        COMPARE_REFUSAL(decode("\xFF\xFE+", "a"), NotInEncoding, {"a", "UTF-16LE"});
        COMPARE_REFUSAL(decode("\xE4", "a", "UTF-8"), NotInEncoding, {"a", "UTF-8"});
        COMPARE_REFUSAL(decode("+", "a", "Klingon"), UnknownEncoding, {"Klingon"});
    }

    void aCharacterThatTheEncodingLacksIsNamedWithItsPlace()
    {
        COMPARE_REFUSAL(encode("+\nä→", {"Windows-1252"}), CannotEncode, {"→", "Windows-1252", "2", "2"});
    }

    void aFileThatCannotBeReadSaysWhy()
    {
        const QString path = writeFile(m_folder, "large.b", QByteArray(limits::mebibyte + 1, '+'));
        COMPARE_REFUSAL(readProgram(path, {}, limits::mebibyte), ProgramTooLarge, {path.toStdString(), "1"});
        COMPARE_REFUSAL(readFile("/dev/zero", limits::mebibyte), FileTooLarge, {"/dev/zero", "1"});
        COMPARE_REFUSAL(readProgram(m_folder.path()), CannotRead, {m_folder.path().toStdString(), "Is a directory"});
    }

    void savingReplacesTheFileOrSaysWhyNot()
    {
        const QString path = writeFile(m_folder, "saved.b", "old text");
        saveFile(path, "new");
        QCOMPARE(contentOf(path), "new");
        const QString nowhere = m_folder.filePath("missing/a.b");
        COMPARE_REFUSAL(saveFile(nowhere, "+"), CannotWrite, {nowhere.toStdString(), "No such file or directory"});
    }

    void anInputFileIsTextInUtf8OrElseUntouched_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QByteArray>("input");
        QTest::addColumn<int>("warnings");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& encoding, const QByteArray& input,
                            int warnings) { QTest::newRow(name) << bytes << encoding << input << warnings; };
        row("byte-order mark", "\uFEFFä\n", "", "ä\n", 0);
        row("raw", "\uFEFFä\r\n", "raw", "\uFEFFä\r\n", 0);
        row("UTF-16", QByteArray("\xFF\xFE\xE4\0", 4), "", "ä", 0);
        row("CRLF", "a\r\n", "", "a\r\n", 1);
        row("code page", "\xE4", "", "\xE4", 1);
        row("named code page", "\xE4", "Windows-1252", "ä", 0);
        row("data", QByteArray("\3\0\4\0", 4), "", QByteArray("\3\0\4\0", 4), 0);
    }

    void anInputFileIsTextInUtf8OrElseUntouched()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, encoding);
        const InputFile file = readInputFile(writeFile(m_folder, "input", bytes), encoding);
        QTEST(QByteArray::fromStdString(file.bytes), "input");
        QTEST(int(file.warnings.size()), "warnings");
    }
};

QTEST_APPLESS_MAIN(EncodingTest)
#include "EncodingTest.moc"
