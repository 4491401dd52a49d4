// A plugin that keeps clang-tidy's checks out of the declarations in system headers. They would spend three quarters of
// their time there, on findings that are never shown. A check can still follow a type or a call into such a header.

#include <clang-tidy/ClangTidyCheck.h>
#include <clang-tidy/ClangTidyModule.h>
#include <clang-tidy/ClangTidyModuleRegistry.h>

namespace {

using clang::ast_matchers::MatchFinder;
using clang::ast_matchers::translationUnitDecl;

/// All checks are shown the unit as a whole before any is shown its parts. misc-no-recursion makes its call graph
/// then, and needs the library's templates in it. So the scope is narrowed by a matcher that is added last.
class OwnCodeOnly : public clang::tidy::ClangTidyCheck {
public:
    using ClangTidyCheck::ClangTidyCheck;

    void registerMatchers(MatchFinder* finder) override
    {
        m_finder = finder;
        finder->addMatcher(translationUnitDecl(), this); // Only a check with a matcher is told of the start.
    }

    void onStartOfTranslationUnit() override { m_finder->addMatcher(translationUnitDecl().bind("last"), this); }

    void check(const MatchFinder::MatchResult& result) override
    {
        const auto* unit = result.Nodes.getNodeAs<clang::TranslationUnitDecl>("last");
        if (!unit)
            return;
        std::vector<clang::Decl*> own;
        for (clang::Decl* declaration : unit->decls()) {
            if (!result.SourceManager->isInSystemHeader(declaration->getLocation()))
                own.push_back(declaration);
        }
        result.Context->setTraversalScope(own);
    }

private:
    MatchFinder* m_finder = nullptr;
};

class Module : public clang::tidy::ClangTidyModule {
public:
    void addCheckFactories(clang::tidy::ClangTidyCheckFactories& factories) override
    {
        factories.registerCheck<OwnCodeOnly>("tapedeck-own-code-only");
    }
};

const clang::tidy::ClangTidyModuleRegistry::Add<Module> registration("tapedeck", "Skips system headers");

} // namespace
