using System.Text.Json;
using System.Text.Json.Nodes;
using GitSemver.Settings;
using Json.Schema;

namespace GitSemver.Tests.Settings;

/// <summary>Keeps version.yml.example, the schema and the manual true to the code.</summary>
public class ExampleAndSchemaTests : Scenario
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(Checkout.Read("version.schema.json"));
    private static readonly string[] Keys = [.. SettingKey.All.Select(key => key.Name)];

    [Fact]
    public void The_example_sets_every_key_to_its_default()
    {
        var defaults = Values();
        Assert.DoesNotContain("# default", Nowhere.Settings(Checkout.Read("version.yml.example")).Answer("config"));
        Assert.Equal(defaults.ToJsonString(), Values().ToJsonString());
    }

    [Fact]
    public void The_schema_has_every_key_with_its_default()
    {
        var properties = JsonNode.Parse(Checkout.Read("version.schema.json"))!["properties"]!.AsObject();
        Assert.Equal(
            Values().ToJsonString(),
            new JsonObject(
                properties.Select(key => KeyValuePair.Create(key.Key, key.Value!["default"]?.DeepClone()))
            ).ToJsonString()
        );
        Assert.True(Schema.Evaluate(JsonElement.Parse(Values().ToJsonString())).IsValid);
    }

    [Fact]
    public void The_manual_has_a_row_for_every_key() =>
        Assert.All(Keys, key => Assert.Contains($"\n| `{key}` |", Checkout.Read("docs/settings.md")));

    [Theory]
    [InlineData(
        """{"policy": ["rc-tags", "even-on-master", "release-branches"], "bump": "minor", "dirty": "mark", "require-tag": true}""",
        true
    )]
    [InlineData(
        """{"policy": "none", "paths": ".", "minimum": 1.10, "first-candidate": "rc0", "dirty": "fail", "metadata": ""}""",
        true
    )]
    [InlineData(
        """{"tag-prefix": "api/v", "release-branch": "{line}", "release-suffixes": "stable", "label": "dev"}""",
        true
    )]
    [InlineData("""{"channels": {"next": "beta", "preview/*": "preview"}, "release-branch": "{major}.x"}""", true)]
    [InlineData("""{"channels": ["beta"]}""", true)]
    [InlineData("""{"channels": ["preview/*"]}""", false)]
    [InlineData("""{"channels": {"next": "rc1"}}""", false)]
    [InlineData("""{"channels": {"next": ["beta"]}}""", false)]
    [InlineData("""{"polcy": "rc-tags"}""", false)]
    [InlineData("""{"policy": ["gitflow"]}""", false)]
    [InlineData("""{"bump": "major"}""", false)]
    [InlineData("""{"release-branch": "release"}""", false)]
    [InlineData("""{"tag-prefix": "v*"}""", false)]
    [InlineData("""{"first-candidate": "rc"}""", false)]
    [InlineData("""{"minimum": "2.x"}""", false)]
    [InlineData("""{"label": "a b"}""", false)]
    [InlineData("""{"paths": [["a"]]}""", false)]
    public void The_schema_and_the_code_agree(string json, bool isValid)
    {
        Assert.Equal(isValid, Schema.Evaluate(JsonElement.Parse(json)).IsValid);
        Assert.Equal(isValid ? 0 : 2, Nowhere.Settings(json).Run("config").Code);
    }

    private JsonObject Values() =>
        new(
            JsonNode
                .Parse(Nowhere.Answer("config -o json"))!
                .AsObject()
                .Select(key => KeyValuePair.Create(key.Key, key.Value!["Value"]?.DeepClone()))
        );
}
