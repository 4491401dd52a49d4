#include "Decorations.h"

#include "Folding.h"
#include "language/Passages.h"
#include "widgets/ProgramText.h"
#include "wording/EditingText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace tapedeck {
namespace {

/// Even the hottest stays far from every colour of the text: dark under a light one, and light under a dark one.
QColor heatColor(double heat, const Colors& colors)
{
    QColor color = colors.isDark ? QColor(104, 24, 4) : QColor(255, 204, 150);
    color.setAlphaF(static_cast<float>(0.2 + 0.8 * std::pow(heat, 4)));
    return color;
}

} // namespace

Decorations::Decorations(const CodeEditor& editor)
    : m_editor(editor)
    , m_program(editor.source().program())
    , m_colors(Colors::of(editor.palette()))
    , m_labelFont(editor.smallFont(QApplication::font(), 0.72))
    , m_paragraphs(editor.visibleParagraphs())
{
}

std::vector<QRectF> Decorations::rectsOf(TextRange range) const
{
    std::vector<QRectF> rects;
    for (const TextView::Paragraph& paragraph : m_paragraphs) {
        if (range.end <= paragraph.range.begin || range.begin >= paragraph.range.end)
            continue;
        const int base = m_editor.source().buffer().positionOf(paragraph.range.begin) - paragraph.block.position();
        const int begin = base + static_cast<int>(std::max(range.begin, paragraph.range.begin) - paragraph.range.begin);
        const int end = base + static_cast<int>(std::min(range.end, paragraph.range.end) - paragraph.range.begin);
        const QTextLayout& layout = *paragraph.block.layout();
        for (int row = 0; row < layout.lineCount(); ++row) {
            const QTextLine line = layout.lineAt(row);
            if (begin >= line.textStart() + line.textLength() || end <= line.textStart())
                continue;
            const qreal left = line.cursorToX(begin);
            rects.push_back(
                QRectF(left, line.y(), line.cursorToX(end) - left, line.height()).translated(paragraph.rect.topLeft()));
        }
    }
    return rects;
}

std::vector<TextRange> Decorations::rangesInView() const
{
    std::vector<TextRange> ranges;
    for (const TextView::Paragraph& paragraph : m_paragraphs) {
        if (!ranges.empty() && paragraph.range.begin <= ranges.back().end + 1)
            ranges.back().end = paragraph.range.end;
        else
            ranges.push_back(paragraph.range);
    }
    return ranges;
}

void Decorations::shade(QPainter& painter, TextRange range, const QColor& color) const
{
    for (const QRectF& rect : rectsOf(range))
        painter.fillRect(rect.toRect(), color);
}

void Decorations::paintBehindText(QPaintDevice* device, const FindRequest& search) const
{
    QPainter painter(device);
    const std::vector<QRectF> marked = rectsOf(m_editor.marked().value_or(TextRange()));
    for (const QRectF& rect : marked)
        painter.fillRect(QRectF(0, rect.top(), m_editor.width(), rect.height()), m_colors.accentWash);
    paintCounts(painter, false);
    paintWhy(painter);
    const Finder finder(m_editor.source(), search);
    for (const TextRange range : rangesInView())
        finder.forEachIn(range, [&](TextRange match) { shade(painter, match, m_colors.changed); });
    painter.setRenderHint(QPainter::Antialiasing);
    paintBracketPair(painter);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_colors.marker);
    for (const QRectF& rect : marked)
        painter.drawRoundedRect(rect.adjusted(-1, 0, 1, 0), 3, 3);
}

void Decorations::paintCounts(QPainter& painter, bool isCoverage) const
{
    const SessionModel& session = m_editor.tab().session();
    if (!session.counts() || session.counts()->isForCoverage != isCoverage)
        return;
    const std::vector<std::uint64_t>& counts = session.counts()->byCommand;
    for (const TextView::Paragraph& paragraph : m_paragraphs) {
        Pc pc = m_program.commandFrom(paragraph.range.begin).value_or(m_program.size());
        while (pc < counts.size() && m_program.offsets[pc] < paragraph.range.end) {
            TextRange range = m_program.rangeOf(pc);
            const std::uint64_t count = counts[pc];
            for (++pc; pc < counts.size() && counts[pc] == count && m_program.offsets[pc] == range.end
                 && range.end < paragraph.range.end;
                 ++pc)
                range.end = m_program.rangeOf(pc).end;
            const double heat = std::log1p(count) / std::log1p(std::max<std::uint64_t>(session.counts()->highest, 1));
            QColor veil = m_colors.card;
            veil.setAlpha(180);
            if (isCoverage && count == 0)
                shade(painter, range, veil);
            else if (!isCoverage && count > 0)
                shade(painter, range, heatColor(heat, m_colors));
        }
    }
}

void Decorations::paintWhy(QPainter& painter) const
{
    Tab& tab = m_editor.tab();
    if (!tab.why().branches().empty() && tab.session().isLive()) {
        for (const WhyPart& part : tab.why().subject().parts)
            shade(painter, rowRange(m_program, part.begin, part.end), m_colors.changed);
    }
    painter.setPen(QPen(m_colors.marker, 2));
    if (const std::optional<Region> commands = tab.pointedAt()) {
        for (const QRectF& rect : rectsOf(rowRange(m_program, commands->begin, commands->end)))
            painter.drawRect(rect);
    }
}

std::vector<const LoopBalance*> Decorations::loopsEndingIn(TextRange range) const
{
    std::vector<const LoopBalance*> loops;
    const PointerMap* map = m_editor.tab().aids().pointerMap();
    for (Pc pc = m_program.commandFrom(range.begin).value_or(m_program.size());
         map && pc < m_program.size() && m_program.offsets[pc] < range.end; ++pc) {
        if (const Pc open = m_program.partners[pc]; open < pc && !map->loopAt(open).isDead)
            loops.push_back(&map->loopAt(open));
    }
    return loops;
}

// What the run or the preview has seen there, or else what the text alone tells.
QString Decorations::noteOn(TextRange range) const
{
    const WritingAids& aids = m_editor.tab().aids();
    const CellNames& names = m_editor.source().marks().names;
    QStringList parts;
    for (const LoopBalance* loop : loopsEndingIn(range)) {
        if (loop->isSuspect || loop->balance == Balance::Scan)
            parts = {EditingText::movement(*loop)};
        if (loop->isSuspect)
            break;
    }
    const std::int64_t line = m_program.source.placeOf(range.begin).line;
    const auto effect = std::ranges::lower_bound(aids.lineNotes(), line, {}, &LineEffect::line);
    const std::optional<Pc> first = m_program.commandFrom(range.begin);
    const bool hasCode =
        first && m_program.offsets[*first] < range.end && !m_program.isInDeadLoop(m_program.offsets[*first]);
    if (effect != aids.lineNotes().end() && effect->line == line)
        parts << EditingText::inlay(*effect, names);
    else if (const std::optional<CellIndex> cell = hasCode ? aids.cellAt(range.end) : std::nullopt)
        parts << fillIn(CodeEditor::tr("ends on cell %1"), {cellLabel(*cell, names)});
    return parts.join("  ·  ");
}

std::vector<Decorations::Label> Decorations::lineNotes() const
{
    std::vector<Label> labels;
    for (const TextView::Paragraph& paragraph : m_paragraphs) {
        const std::vector<QRectF> rows = rectsOf(paragraph.range);
        if (rows.empty() || m_editor.buffer().isSoftBreakAt(paragraph.block.position() + paragraph.block.length() - 1))
            continue;
        const QRectF room(QPointF(rows.back().right() + rows.back().height(), rows.back().top()),
                          QPointF(m_editor.viewport()->width() - 6, rows.back().bottom()));
        if (const QString note = noteOn(paragraph.range); room.width() > 2 * room.height() && !note.isEmpty())
            labels.push_back({room, note});
    }
    return labels;
}

std::vector<Decorations::Label> Decorations::rowLengths() const
{
    constexpr Pc shortest = 16;
    std::vector<CommandRow> rows;
    for (const TextRange range : rangesInView())
        std::ranges::copy(rowsIn(m_program, range, shortest), std::back_inserter(rows));
    if (rows.empty())
        return {};
    std::vector<QRectF> taken = rectsOf(m_editor.marked().value_or(TextRange()));
    taken.emplace_back(m_editor.cursorRect());
    for (const Breakpoint& breakpoint : m_editor.source().marks().breakpoints)
        std::ranges::copy(rectsOf(m_program.rangeOf(breakpoint.pc)), std::back_inserter(taken));

    const qreal character = QFontMetricsF(m_editor.font()).horizontalAdvance('+');
    std::vector<Label> labels;
    for (const CommandRow& row : rows) {
        if (m_program.isInDeadLoop(row.range.begin))
            continue;
        const QString text = u'×' + grouped(row.length);
        // It hides whole characters, and leaves one on either side so that it is seen to be within the row.
        const qreal width = std::ceil(QFontMetricsF(m_labelFont).horizontalAdvance(text) / character + 0.5) * character;
        std::optional<QRectF> place;
        for (const QRectF& rect : rectsOf(row.range)) {
            const bool fits = rect.width() >= width + 2 * character && rect.top() >= 0
                && rect.bottom() <= m_editor.viewport()->height();
            for (const qreal left : {rect.left() + character, rect.right() - character - width}) {
                const QRectF candidate(left, rect.top() + 1, width, rect.height() - 2);
                if (fits && std::ranges::none_of(taken, [&](const QRectF& one) { return one.intersects(candidate); }))
                    place = candidate;
            }
        }
        if (place)
            labels.push_back({*place, text});
    }
    return labels;
}

void Decorations::paintLabels(QPainter& painter) const
{
    painter.setFont(m_labelFont);
    painter.setPen(m_colors.faint);
    for (const auto& [rect, text] : lineNotes())
        painter.drawText(rect, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(rect.width())));
    painter.setBrush(m_colors.sunken);
    for (const auto& [rect, text] : rowLengths()) {
        painter.setPen(m_colors.border);
        painter.drawRoundedRect(rect, 4, 4);
        painter.setPen(m_colors.text);
        painter.drawText(rect, Qt::AlignCenter, text);
    }
}

void Decorations::paintBracketPair(QPainter& painter) const
{
    const std::optional<Pc> pc = m_editor.bracketAtCaret();
    if (!pc || m_editor.selection().length() > 1)
        return;
    painter.setPen(m_colors.name);
    for (const Pc bracket : {*pc, m_program.partners[*pc]}) {
        for (const QRectF& rect : rectsOf(m_program.rangeOf(bracket)))
            painter.drawRoundedRect(QRectF(rect.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    }
}

void Decorations::paintOverText(QPaintDevice* device) const
{
    QPainter painter(device);
    painter.setRenderHint(QPainter::Antialiasing);
    paintCounts(painter, true);
    for (const Problem& problem : m_program.problems)
        paintProblem(painter, problem);
    painter.setPen(QPen(m_colors.muted, 2, Qt::DotLine));
    for (const Hint& hint : m_editor.tab().aids().hints()) {
        for (const QRectF& rect : rectsOf(hint.range))
            painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()).translated(0, -1));
    }
    painter.setPen(QPen(m_colors.name, 2, Qt::DotLine));
    for (const TextRange range : rangesInView()) {
        for (const LoopBalance* loop : loopsEndingIn(range)) {
            for (const Pc bracket : {loop->open, loop->close}) {
                for (const QRectF& rect : loop->isSuspect ? rectsOf(m_program.rangeOf(bracket)) : std::vector<QRectF>())
                    painter.drawLine(QLineF(rect.bottomLeft(), rect.bottomRight()).translated(0, -1));
            }
        }
    }
    paintLabels(painter);
    painter.setPen(Qt::NoPen);
    for (const Breakpoint& breakpoint : m_editor.source().marks().breakpoints) {
        painter.setBrush(breakpoint.enabled ? m_colors.danger : m_colors.faint);
        for (const QRectF& rect : rectsOf(m_program.rangeOf(breakpoint.pc))) {
            const qreal thickness = rect.height() / (breakpoint.enabled ? 6 : 12);
            painter.drawRoundedRect(rect.adjusted(-1, rect.height() - thickness, 1, 0), 1.5, 1.5);
        }
    }
    painter.setPen(QPen(m_colors.faint, 1, Qt::DashLine));
    for (const TextView::Paragraph& paragraph : m_paragraphs) {
        if (isFolded(paragraph.block))
            painter.drawLine(QLineF(0, paragraph.rect.bottom() - 0.5, m_editor.width(), paragraph.rect.bottom() - 0.5));
    }
}

void Decorations::paintProblem(QPainter& painter, const Problem& problem) const
{
    for (const QRectF& rect : rectsOf(problem.range.value_or(TextRange()))) {
        const qreal pitch = rect.height() / 9;
        QPainterPath wave(rect.bottomLeft() - QPointF(1, 1));
        for (int bend = 1; bend * pitch <= rect.width() + 2; ++bend)
            wave.lineTo(rect.left() - 1 + bend * pitch, rect.bottom() - 1 - (bend % 2) * pitch);
        painter.strokePath(wave, QPen(problem.isWarning() ? m_colors.marker.darker(115) : m_colors.danger, 1.4));
    }
}

} // namespace tapedeck
