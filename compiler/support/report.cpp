#include <algorithm>
#include <charconv>
#include <map>
#include <string_view>
#include <tuple>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/consequences.hpp"
#include "support/diagnostics.hpp"

// Which messages are shown, and in what order.

namespace hpsgc {
namespace {

constexpr std::string_view way_to_all = "--all-messages shows them";

enum class Rank { failure, warning, doubt, note };

Rank rank_of(const Diagnostic& each) {
    if (is_failure(each.severity)) {
        return Rank::failure;
    }
    if (each.severity == Severity::note) {
        return Rank::note;
    }
    return each.is_doubt ? Rank::doubt : Rank::warning;
}

/// The passes find faults in their own order, and a writer mends them from the top down.
std::vector<Diagnostic> ranked(const Diagnostics& diagnostics, View view) {
    std::vector<Diagnostic> chosen;
    for (const Diagnostic& each : diagnostics.all()) {
        // What a grammar with errors seems not to use says little about it.
        const bool is_moot = each.is_doubt && diagnostics.failed();
        if (view.shows_all || is_failure(each.severity) ||
            (each.bearing <= view.bearing && !is_moot)) {
            chosen.push_back(each);
        }
    }
    std::ranges::stable_sort(chosen, {}, [](const Diagnostic& each) {
        return std::tuple(rank_of(each), each.span.file, each.span.begin);
    });
    return chosen;
}

/// The same for messages that one change would end: a declaration, or one at a common culprit.
std::string mistake_behind(const Diagnostic& each) {
    if (!each.remarks.empty() && each.severity == Severity::warning) {
        const Remark& culprit = each.remarks.front();
        return fmt::format("{} {} {} {}", static_cast<std::size_t>(culprit.span.file),
                           culprit.span.begin, culprit.text, kind_of_message(each.text));
    }
    return misses_a_declaration(each.text)
               ? fmt::format("{} {}", is_failure(each.severity), each.text)
               : "";
}

std::vector<Diagnostic> once_for_each_mistake(std::vector<Diagnostic> all) {
    std::vector<Diagnostic> kept;
    std::vector<std::vector<Diagnostic>> repeats;
    std::map<std::string, std::size_t> places;
    for (Diagnostic& each : all) {
        const std::string mistake = mistake_behind(each);
        const auto [place, is_first] = places.emplace(mistake, kept.size());
        if (is_first || mistake.empty()) {
            kept.push_back(std::move(each));
            repeats.emplace_back();
        } else {
            repeats[place->second].push_back(std::move(each));
        }
    }
    for (std::size_t place = 0; place < kept.size(); ++place) {
        if (const std::size_t count = repeats[place].size(); count > 0) {
            kept[place].remarks.push_back(
                {repeats[place].front().span,
                 count == 1 ? "the same holds here"
                            : fmt::format("the same holds here and in {} more {}; {}", count - 1,
                                          count == 2 ? "place" : "places", way_to_all)});
        }
    }
    return kept;
}

/// Whether one warning is due to another shows only once that is mended, so it stays as a note.
void mark_consequences(std::vector<Diagnostic>& all) {
    std::map<std::string, std::string> causes;
    for (const Diagnostic& each : all) {
        causes.emplace(kind_of_message(each.text), each.text);
    }
    for (Diagnostic& each : all) {
        if (std::ranges::any_of(
                causes, [&](const auto& cause) { return may_lead_to(cause.second, each.text); })) {
            each.severity = Severity::note;
            each.text.insert(0, "perhaps as a result, ");
        }
    }
    std::ranges::stable_sort(all, {}, [](const Diagnostic& each) {
        return each.text.starts_with("perhaps as") ? std::pair(Rank::warning, true)
                                                   : std::pair(rank_of(each), false);
    });
}

std::size_t most_of_a_kind(Rank rank) {
    if (rank == Rank::failure) {
        return 20;
    }
    return rank == Rank::warning ? 10 : 5;
}

std::string rest_of_kind(const std::vector<const Diagnostic*>& kind, std::size_t shown) {
    constexpr std::size_t most_named = 8;
    std::vector<std::string> names;
    for (std::size_t place = shown; place < std::min(kind.size(), shown + most_named); ++place) {
        const std::vector<std::string> quoted = quoted_names(kind[place]->text);
        if (!quoted.empty() && std::ranges::find(names, quoted.front()) == names.end()) {
            names.push_back(quoted.front());
        }
    }
    const std::size_t rest = kind.size() - shown;
    return fmt::format("hpsgc: note: {} more messages are like this one{}; {}\n", rest,
                       names.empty() ? ""
                                     : fmt::format(", about '{}'{}", fmt::join(names, "', '"),
                                                   rest > most_named ? " and others" : ""),
                       way_to_all);
}

std::string digest_of(const std::vector<Diagnostic>& all, const Sources& sources) {
    // Errors and the rest are capped apart, so that neither crowds out the other.
    constexpr std::size_t most_shown = 50;
    const auto key = [](const Diagnostic& each) {
        return std::pair(rank_of(each), kind_of_message(each.text));
    };
    std::map<std::pair<Rank, std::string>, std::vector<const Diagnostic*>> kinds;
    for (const Diagnostic& each : all) {
        kinds[key(each)].push_back(&each);
    }
    std::string text;
    std::array<std::size_t, 2> counts{};
    std::size_t untold = all.size();
    for (const Diagnostic& each : all) {
        const std::vector<const Diagnostic*>& kind = kinds.at(key(each));
        const std::size_t most = most_of_a_kind(rank_of(each));
        const bool is_grouped = kind.size() > most + 1;
        // The first of a kind is shown whatever the cap, and so no kind goes unseen.
        if ((is_grouped && &each >= kind[most]) ||
            (++counts.at(is_failure(each.severity) ? 1 : 0) > most_shown && &each != kind[0])) {
            continue;
        }
        text += render(each, sources);
        --untold;
        if (is_grouped && &each == kind[most - 1]) {
            text += rest_of_kind(kind, most);
            untold -= kind.size() - most;
        }
    }
    if (untold > 0) {
        text += fmt::format("hpsgc: note: {} more {} not shown; {}\n", untold,
                            untold == 1 ? "message is" : "messages are", way_to_all);
    }
    return text;
}

}  // namespace

std::string render(const Diagnostics& diagnostics, const Sources& sources, View view) {
    std::vector<Diagnostic> chosen = ranked(diagnostics, view);
    if (view.shows_all) {
        std::string text;
        for (const Diagnostic& each : chosen) {
            text += render(each, sources);
        }
        return text;
    }
    chosen = once_for_each_mistake(std::move(chosen));
    mark_consequences(chosen);
    return digest_of(chosen, sources);
}

std::string render_for_later(const Diagnostics& diagnostics, const Sources& sources) {
    std::string stored;
    for (const Bearing bearing : {Bearing::theory, Bearing::sentences, Bearing::test_items}) {
        const std::string text = render(diagnostics, sources, {bearing});
        stored += fmt::format("{}:{}", text.size(), text);
    }
    return stored;
}

std::string_view rendered_for(Bearing bearing, std::string_view stored) {
    std::string_view text;
    for (int place = 0; place <= static_cast<int>(bearing) && !stored.empty(); ++place) {
        std::size_t size = 0;
        std::from_chars(stored.data(), stored.data() + stored.size(), size);
        stored.remove_prefix(stored.find(':') + 1);
        text = stored.substr(0, size);
        stored.remove_prefix(text.size());
    }
    return text;
}

}  // namespace hpsgc
