using System.Text;

namespace GitSemver.Tests.Commands;

public class StringCommandTests : Scenario
{
    [Theory]
    [InlineData("compare v1.0.0-rc.2 1.0.0-rc.10", "-1")]
    [InlineData("compare 1.0.0+a 1.0.0+b", "0")]
    [InlineData("sort --reverse 1.9.0 v1.10.0 1.10.0-rc.1", "v1.10.0\n1.10.0-rc.1\n1.9.0")]
    [InlineData("match 1.2 1.2.0 1.2.5 1.3.0", "1.2.0\n1.2.5")]
    [InlineData("match --zero-fill 1.2 1.2.0 1.2.5", "1.2.0")]
    [InlineData("match --syntax npm --include-prerelease '^1 || ^3' 1.5.0-rc.1 2.0.0", "1.5.0-rc.1")]
    [InlineData("match --syntax nuget --highest [1.0,2.0) 1.0.0 1.4.0 2.0.0", "1.4.0")]
    [InlineData("bump minor 1.3.0-rc.1", "1.3.0")]
    [InlineData("bump major v1.2.3 --pre beta", "2.0.0-beta.1")]
    [InlineData("bump prerelease 1.0.0-rc.9", "1.0.0-rc.10")]
    [InlineData("bump build 1.0.0", "1.0.0+build.1")]
    [InlineData("coerce v1.2.3.4", "1.2.3+4")]
    public void Answers(string line, string expected) => Nowhere.Prints(line, expected);

    [Theory]
    [InlineData("validate v1.2.3", "position 1")]
    [InlineData("validate 1.02.3", "minor number has a leading zero")]
    [InlineData("match ^2 1.0.0", "")]
    public void Says_no(string line, string words)
    {
        var outcome = Nowhere.Run(line);
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        Assert.Contains(words, outcome.Errors);
    }

    [Theory]
    [InlineData("compare 1.2 1.2.0", "patch number")]
    [InlineData("match '1 || 2' 1.0.0", "valid in the npm syntax")]
    [InlineData("match --syntax npm --zero-fill 1 1.0.0", "simple syntax only")]
    [InlineData("coerce none", "no number")]
    public void Refuses(string line, string words) => Nowhere.Refuses(line, 2, words);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Standard_input_may_have_a_byte_order_mark_blank_lines_and_any_line_end(string encoding) =>
        Assert.Equal(
            "1.9.0\nv1.10.0",
            Piped("sort", Encoding.GetEncoding(encoding).GetBytes("\uFEFFv1.10.0\r\n\r\n 1.9.0 \n")).OrThrow().Output
        );

    [Fact]
    public void A_bad_line_is_named() => Piped("match *", "1.0.0\n\nlatest\n"u8.ToArray()).IsError(2, "line 3");

    private Outcome Piped(string line, byte[] input) => Tool.Run(Nowhere.AsProcess(line) with { Input = input });
}
