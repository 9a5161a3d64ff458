#include "support/command.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

using Take = std::function<void(const std::string&)>;

std::string names_in(std::string_view usage) {
  return std::string(usage.substr(0, usage.find(' ')));
}

Option named_as_in(std::string_view usage, CLI::Option* option) {
  const std::size_t space = usage.find(' ');
  option->type_name(space == std::string_view::npos ? "" : std::string(usage.substr(space + 1)));
  // Otherwise "--creator A book.epub" would take the book for a second creator.
  if (usage.starts_with('-')) option->allow_extra_args(false);
  return Option(option);
}

}  // namespace

Option& Option::required() {
  option_->required();
  return *this;
}

Option& Option::choices(const std::vector<std::string>& values) {
  option_->type_name(fmt::format("{}", fmt::join(values, "|")));
  option_->check([values](const std::string& value) {
    if (std::ranges::find(values, value) != values.end()) return std::string();
    return fmt::format("\"{}\" is not one of {}", value, fmt::join(values, ", "));
  });
  return *this;
}

Option& Option::excludes(const Option& other) {
  option_->excludes(other.option_);
  return *this;
}

Option Command::option(std::string_view usage, std::string& value, const std::string& help) {
  return named_as_in(usage, app_->add_option(names_in(usage), value, help));
}

Option Command::option(std::string_view usage, std::optional<std::string>& value,
                       const std::string& help) {
  const Take take = [&value](const std::string& given) { value = given; };
  return named_as_in(usage, app_->add_option_function(names_in(usage), take, help));
}

Option Command::option(std::string_view usage, std::vector<std::string>& values,
                       const std::string& help) {
  return each(usage, [&values](const std::string& given) { values.push_back(given); }, help);
}

Option Command::option(std::string_view usage, unsigned& value, const std::string& help) {
  return named_as_in(usage, app_->add_option(names_in(usage), value, help));
}

Option Command::option(std::string_view usage, std::optional<double>& value,
                       const std::string& help) {
  const std::function<void(const double&)> take = [&value](const double& given) { value = given; };
  return named_as_in(usage, app_->add_option_function(names_in(usage), take, help));
}

Option Command::each(std::string_view usage, const Take& take, const std::string& help) {
  const auto take_all = [take](const CLI::results_t& values) {
    for (const std::string& value : values) take(value);
    return true;
  };
  CLI::Option* option =
      app_->add_option(names_in(usage), CLI::callback_t(take_all), help)->take_all();
  if (!usage.starts_with('-')) option->expected(1, -1)->allow_extra_args();
  return named_as_in(usage, option);
}

Option Command::flag(const std::string& name, bool& value, const std::string& help) {
  return Option(app_->add_flag(name, value, help));
}

Command Command::subcommand(const std::string& name, const std::string& summary) {
  app_->require_subcommand(1);
  return {*app_->add_subcommand(name, summary), *chosen_};
}

void Command::footer(const std::string& text) { app_->footer(text); }

void Command::on_chosen(Action action) {
  app_->callback([chosen = chosen_, action = std::move(action)] { *chosen = action; });
}

Exit parse_and_run(std::string_view name, std::string_view summary, void (*define)(Command&),
                   std::span<char*> arguments) {
  CLI::App app(std::string(summary), fmt::format("octavo {}", name));
  Command::Action chosen;
  Command command(app, chosen);
  define(command);
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::CallForHelp&) {
    write_out(app.help());
    return Exit::yes;
  } catch (const CLI::ParseError& error) {
    complain(fmt::format("{} (see `octavo {} --help`)", error.what(), name));
    return Exit::unusable;
  }
  return chosen();
}

}  // namespace octavo::cli
