using System.Xml.Linq;

namespace Workbench.Tests;

public class PhasorFigureTests
{
    [Theory]
    [InlineData("three-tone", 11, 82, true)]
    [InlineData("survivor", 11, 0, true)]
    [InlineData("masked", 11, 16, true)]
    [InlineData("two-tone", 23, 0, false)]
    [InlineData("trace-67", 11, 67, false)]
    public void ThePanelsKeepTheirOrderAndEveryCircleCanBeSeen(string id, int stage, ulong member, bool isInRows)
    {
        Witness witness = Catalogue.Get(id);
        string svg = PhasorFigure.Svg(witness.Plan, witness.Signal, stage, member);
        XElement[] Having(string attribute) => [.. XElement.Parse(svg).Descendants().Where(part => part.Attribute(attribute) is not null)];

        Assert.Equal(["shift 0", "shift 31", "shift 63", "what the screen sees"], Having("font-weight").Select(title => title.Value));
        XElement[] circles = [.. Having("r").Where(circle => circle.Attribute("stroke-dasharray") is not null)];
        Assert.Equal(4, circles.Count(circle => (double)circle.Attribute("r")! > 60));
        Assert.Equal(isInRows, svg.Contains("side by side", StringComparison.Ordinal));
    }

    [Fact]
    public void WhatIsLeftOutIsCounted()
    {
        var plan = new Plan(8, [11, 13]);
        Signal signal = Signal.FromTones(plan.N, Enumerable.Range(0, 8).Select(i => new Tone((ulong)(11 * i), i + 1)));
        RunTrace trace = SparseFft.Attempt(plan, signal, new() { Screen = Screen.Consecutive, KeepValues = true });
        string svg = PhasorFigure.Svg(trace, trace.Stage(11).Bins[0], signal.Tones!);
        Assert.Contains("5 of its 9 readings", svg, StringComparison.Ordinal);
        Assert.Contains("and 2 more", svg, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1", "-1", "0")]
    [InlineData("1", "-2", "1")]
    [InlineData("1e200", "-1e200", "1e-200")]
    [InlineData("1", "E(3)", "E(3)^2")]
    public void ArrowsThatCancelExactlyAreStillDrawn(string a, string b, string c)
    {
        var plan = new Plan(3, [5, 31]);
        Tone[] tones = [new(0, Cyclotomic.Parse(a)), new(5, Cyclotomic.Parse(b)), new(10, Cyclotomic.Parse(c))];
        string svg = PhasorFigure.Svg(plan, Signal.FromTones(plan.N, tones), 5, 0);
        Assert.DoesNotMatch("NaN|Infinity", svg);
    }
}
