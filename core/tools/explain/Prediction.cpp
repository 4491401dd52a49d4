#include "tools/explain/Prediction.h"

namespace tapedeck {
namespace {

Prediction questionAbout(const Explanation& explanation)
{
    switch (infoOf(explanation.command).action) {
    case Action::Move:
        return {Prediction::Pointer, explanation.pointerAfter};
    case Action::Open:
    case Action::Close:
        return {Prediction::Jump, explanation.jumps ? 1 : 0};
    case Action::Write:
        return {Prediction::Output, explanation.value.lowBits() & 0xFF};
    default:
        return {Prediction::Value, explanation.valueAfter};
    }
}

} // namespace

bool Prediction::accepts(std::string_view guess) const
{
    if (!answer)
        return false;
    if (subject == Output && guess.size() == 1 && *answer == static_cast<unsigned char>(guess[0]))
        return true;
    return Integer::parse(guess) == answer;
}

std::optional<Prediction> predictionFor(const Explanation& explanation)
{
    if (explanation.event == Explanation::Finished || explanation.event == Explanation::AtLimit
        || explanation.event == Explanation::WaitsForInput || explanation.command == Command::Push)
        return std::nullopt;
    Prediction prediction = questionAbout(explanation);
    if (explanation.event == Explanation::Faults)
        prediction.answer.reset();
    return prediction;
}

} // namespace tapedeck
