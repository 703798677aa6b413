#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "compile.hpp"
#include "host/cache.hpp"
#include "host/clerk.hpp"
#include "host/engine.hpp"
#include "host/installation.hpp"
#include "host/seal.hpp"

namespace hpsgc {

/// A grammar could not be had. What is wrong with it has been reported.
class BuildFailure : public std::runtime_error {
public:
    explicit BuildFailure(bool is_limit)
        : std::runtime_error("the grammar has errors"), is_limit_(is_limit) {}

    [[nodiscard]] bool is_limit() const { return is_limit_; }

private:
    bool is_limit_;
};

struct BuildOptions {
    CompileOptions compile;
    /// The list of options for the work that Prolog does at compile time.
    Term runtime = list({});
    View view;
    bool warnings_are_errors = false;
    bool uses_cache = true;
    bool allows_stale = false;
};

[[nodiscard]] CacheEntry cache_entry(const std::filesystem::path& entry,
                                     const BuildOptions& options, const Installation& installation);

/// Takes grammars from files, compiled or not, to modules in the engine and to compiled files.
class Workshop {
public:
    using Report = std::function<void(std::string_view)>;

    /// A finished program, without its seal. All but the lexicon is in the engine.
    struct Build {
        std::string module;
        std::string text;
        std::size_t lexicon_start = 0;
        Seal seal;
        bool is_repeatable = true;
    };

    struct Product {
        std::string program;
        /// The rule for Make or Ninja.
        std::string dependencies;
    };

    Workshop(const Engine& engine, Installation installation, BuildOptions options, Report report);

    /// For a process that cannot write. The clerk keeps that one grammar, and no other is kept.
    void cache_through(const Clerk& clerk, const std::filesystem::path& entry);

    /// Loads the grammar, and gives the name of its module.
    [[nodiscard]] std::string load(const std::filesystem::path& grammar) const;
    /// Reports all that is wrong or doubtful in the grammar.
    void check(const std::filesystem::path& grammar) const;
    /// What is to be written to these files: readable text or, given a `scratch` folder to make it
    /// in, the quick-load form.
    [[nodiscard]] Product compiled(const std::filesystem::path& grammar,
                                   const std::filesystem::path& output,
                                   const std::optional<std::filesystem::path>& dependency_file,
                                   const std::optional<std::filesystem::path>& scratch) const;

private:
    [[nodiscard]] Build build(const std::filesystem::path& entry) const;
    [[nodiscard]] std::string load_source(const std::filesystem::path& entry) const;
    [[nodiscard]] std::string load_program(std::string program) const;
    void load_text(const std::string& module, std::string part) const;
    [[nodiscard]] std::string verified(const std::filesystem::path& compiled) const;
    [[nodiscard]] std::string quick_load_form(const Build& built,
                                              const std::filesystem::path& scratch) const;

    const Engine& engine_;
    Installation installation_;
    BuildOptions options_;
    Report report_;
    const Clerk* clerk_ = nullptr;
    std::filesystem::path clerks_entry_;
};

}  // namespace hpsgc
