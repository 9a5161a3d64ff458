#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

// A thin front on CLI11, which is too slow to compile to be included by every command.
namespace octavo::cli {

enum class Exit { yes = 0, no = 1, unusable = 2 };

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option& required();
  Option& choices(const std::vector<std::string>& values);
  Option& excludes(const Option& other);

 private:
  CLI::Option* option_;
};

class Command {
 public:
  using Action = std::function<Exit()>;

  Command(CLI::App& app, Action& chosen) : app_(&app), chosen_(&chosen) {}

  /// `usage` is an option with the name of its value, such as "-o,--output FILE", or a positional
  /// argument, such as "BOOK". An option with a vector may be repeated.
  Option option(std::string_view usage, std::string& value, const std::string& help);
  Option option(std::string_view usage, std::optional<std::string>& value, const std::string& help);
  Option option(std::string_view usage, std::vector<std::string>& values, const std::string& help);
  Option option(std::string_view usage, unsigned& value, const std::string& help);
  Option option(std::string_view usage, std::optional<double>& value, const std::string& help);
  /// Hands each value to `take`, which may throw Error.
  Option each(std::string_view usage, const std::function<void(const std::string&)>& take,
              const std::string& help);
  Option flag(const std::string& name, bool& value, const std::string& help);

  /// An option whose words stand for the values of an enumeration.
  template <typename Target, typename Value = Target>
  Option choice(std::string_view usage, Target& target,
                const std::vector<std::pair<std::string, Value>>& meanings,
                const std::string& help) {
    std::vector<std::string> names;
    names.reserve(meanings.size());
    for (const auto& meaning : meanings) names.push_back(meaning.first);
    const auto take = [&target, meanings](const std::string& word) {
      for (const auto& [name, value] : meanings) {
        if (name == word) target = value;
      }
    };
    return each(usage, take, help).choices(names);
  }

  Command subcommand(const std::string& name, const std::string& summary);
  /// Text for the end of the help.
  void footer(const std::string& text);

  /// Makes `run` what the command does, and returns its arguments for the options to fill.
  template <typename Arguments>
  Arguments& runs(Exit (*run)(const Arguments&)) {
    const auto arguments = std::make_shared<Arguments>();
    on_chosen([run, arguments] { return run(*arguments); });
    return *arguments;
  }

 private:
  void on_chosen(Action action);

  CLI::App* app_;
  Action* chosen_;
};

/// Lets `define` describe the command `name`, parses `arguments` and runs it.
Exit parse_and_run(std::string_view name, std::string_view summary, void (*define)(Command&),
                   std::span<char*> arguments);

}  // namespace octavo::cli
