// The only file that includes CLI11, which is slow to compile.
#include "app/options/parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace cutscope {

namespace {

void addFlag(CLI::App& app, const Flag& flag) {
    const bool isArgument = !flag.name.starts_with('-');
    if (!isArgument && flag.valueName.empty()) {
        app.add_flag_callback(
            flag.name, [&flag] { flag.take({}); }, flag.help);
        return;
    }
    const auto takeEach = [&flag](const CLI::results_t& values) {
        std::ranges::for_each(values, flag.take);
        return true;
    };
    CLI::Option* option = app.add_option(flag.name, takeEach, flag.help + (flag.repeats ? "; may be repeated" : ""));
    option->type_name(flag.valueName)->required(isArgument && !flag.takesSeveral)->trigger_on_parse(flag.repeats);
    if (flag.takesSeveral) {
        option->expected(1, -1)->allow_extra_args()->take_all();
    }
}

void describe(CLI::App& app, const Command& command) {
    for (const Flag& flag : command.flags) {
        addFlag(app, flag);
    }
    app.footer(command.footer)->callback(command.finish);
}

std::string usageError(const CLI::App& app, const std::string& cause) {
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    if (!chosen.empty() || app.get_subcommands({}).empty()) {
        return cause + "; see " + app.get_name() + (chosen.empty() ? "" : " " + chosen[0]->get_name()) + " --help";
    }
    std::string message = app.remaining().empty() ? "name a command" : "'" + app.remaining()[0] + "' is no command";
    const char* separator = "; choose one of ";
    for (const CLI::App* command : app.get_subcommands({})) {
        message.append(std::exchange(separator, ", ")).append(command->get_name());
    }
    return message + ", or see " + app.get_name() + " --help";
}

} // namespace

std::optional<std::string> parseArguments(std::vector<std::string> arguments, const Command& program,
                                          std::span<const Command> commands) {
    CLI::App app(program.description, program.name);
    app.set_version_flag("--version", program.name + " " CUTSCOPE_VERSION);
    app.get_formatter()->column_width(28);
    for (const Command& command : commands) {
        describe(*app.add_subcommand(command.name, command.description), command);
    }
    if (commands.empty()) {
        // A desktop's launcher may give a flag that the user gives again.
        app.option_defaults()->take_last();
    } else {
        app.require_subcommand(1);
    }
    describe(app, program);
    try {
        std::ranges::reverse(arguments); // as CLI11 wants them
        app.parse(arguments);
        return std::nullopt;
    } catch (const CLI::Success& request) {
        std::ostringstream answer;
        app.exit(request, answer, answer);
        return answer.str();
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(usageError(app, error.what()));
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(usageError(app, error.what()));
    }
}

} // namespace cutscope
