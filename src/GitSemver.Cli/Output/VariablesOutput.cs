using GitSemver.Delivery.Variables;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Cli.Output;

/// <summary>The form that <c>--output</c> or <c>--format</c> asks for. It is checked before any work is done.</summary>
internal sealed record VariablesOutput(string Form, Template? Template)
{
    public TextFormat Format =>
        Form switch
        {
            "env" => TextFormat.Shell,
            "props" => TextFormat.Xml,
            _ => TextFormat.Plain,
        };

    public static VariablesOutput From(SharedOptions shared, ParseResult parsed)
    {
        var form = parsed.GetValue(shared.Output) is { } word
            ? Choices.OneOf(word, "--output", "text", "json", "env", "props")
            : "text";
        var template = parsed.GetValue(shared.Format);
        return template is not null && form != "text"
            ? throw GitSemverException.Usage($"--format cannot go with --output {form}. Leave out one of the two.")
            : new VariablesOutput(form, template is null ? null : Template.Parse(template));
    }

    public static Json ToJson(VariableSet variables)
    {
        var json = new Json();
        foreach (var (variable, value) in variables.ToList())
        {
            json[variable.ToString()] = variable.IsLiteral() ? new Json.Literal(value) : value;
        }

        return json;
    }

    public string Render(VariableSet variables) =>
        Form switch
        {
            "json" => Json.Write(ToJson(variables)),
            "env" => string.Join(
                '\n',
                variables.ToList().Select(pair => $"{pair.Key.EnvironmentName()}={Wording.QuoteForShell(pair.Value)}")
            ),
            "props" => MsBuildProps.Of(variables),
            _ => Template?.Fill(variables.ValueOf) ?? variables.Version.ToString(),
        };
}
