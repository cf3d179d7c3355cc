using System.Globalization;
using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests;

public class SourceExampleTests
{
    private static readonly ILookup<string, string[]> Expected = File.ReadLines(
            Path.Combine(Repository, "tests/SpringQms.Calculations.Tests/expected.tsv")
        )
        .Skip(1)
        .Select(line => line.Split('\t'))
        .ToLookup(cells => cells[0]);

    public static TheoryData<string> Drawings => [.. Names];

    [Theory]
    [MemberData(nameof(Drawings))]
    public void every_value_is_within_five_hundredths_of_a_percent_and_every_printed_one_within_one(string name)
    {
        var drawing = Load(name);

        Assert.NotEmpty(Expected[name]);
        Assert.All(Expected[name], cells =>
        {
            Calculated.Near(double.Parse(cells[2], CultureInfo.InvariantCulture), drawing.Value(cells[1]));
            if (cells[3] != "-")
            {
                Calculated.Near(
                    double.Parse(cells[3], CultureInfo.InvariantCulture),
                    drawing.Value(cells[1]),
                    share: 0.0101
                );
            }
        });
    }

    [Theory]
    [MemberData(nameof(Drawings))]
    public void everything_has_its_unit_formula_clause_and_a_name_in_both_languages(string name)
    {
        var (verification, tolerances, plan) = Load(name).Assess();

        Assert.All(verification.Quantities.Concat(plan.Quantities), quantity =>
            Assert.DoesNotContain("", new[] { quantity.Symbol, quantity.Unit, quantity.Formula, quantity.Source })
        );
        Assert.Distinct(verification.Quantities.Select(quantity => quantity.Key));
        Assert.Distinct(verification.Checks.Select(check => check.Key));
        Assert.All(
            verification
                .Quantities.Concat(plan.Quantities)
                .Select(quantity => quantity.Name)
                .Concat(verification.Checks.Concat(tolerances.Checks).Select(check => check.Name))
                .Concat(verification.Characteristics.Select(measured => measured.Name)),
            named => Assert.Matches("[а-я]", named.Ru)
        );
    }

    [Theory]
    [InlineData("valve-spring", Verdict.Pass)]
    [InlineData("tractor-extension-spring", Verdict.Pass)]
    [InlineData("torsion-spring", Verdict.Pass)]
    [InlineData("lock-ring", Verdict.Pass)]
    [InlineData("thrust-ring", Verdict.Pass)]
    [InlineData("contact-leaf", Verdict.Pass)]
    [InlineData("overstressed-spring", Verdict.Fail)]
    public void the_verdict_is_the_sources(string name, Verdict verdict) =>
        Assert.Equal(verdict, Load(name).Verify().Verdict);
}
