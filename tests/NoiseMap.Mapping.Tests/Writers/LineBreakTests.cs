using NoiseMap.Mapping.Writers.Qgis;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>The lines expected are counted by hand.</summary>
public class LineBreakTests
{
    [Theory]
    [InlineData("Dust fall", "Dust fall")]
    [InlineData("Dust fall in the spring", "Dust fall\nin the\nspring")]
    [InlineData("Concentrations, NO2", "Concentrations,\nNO2")]
    [InlineData("等価騒音レベル", "等価騒音レ\nベル")]
    [InlineData("付加濃度値、風向", "付加濃度\n値、風向")]
    [InlineData("濃度（年平均）", "濃度\n（年平均）")]
    public void Text_breaks_between_words_and_never_before_a_closing_mark(string text, string expected) =>
        Assert.Equal(expected, LineBreaks.Wrap(text, 10));
}
