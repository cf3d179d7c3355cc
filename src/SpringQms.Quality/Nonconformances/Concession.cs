using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Springs that a second person accepted although a requirement is not met, or not shown to be.</summary>
/// <param name="Report">The report's number.</param>
/// <param name="Quantity">How many.</param>
/// <param name="Characteristics">What they deviate in, where the report names it.</param>
/// <param name="GrantedBy">The user name of the approver or quality manager who granted it.</param>
public sealed record Concession(string Report, int Quantity, IReadOnlyList<string> Characteristics, string GrantedBy)
{
    /// <summary>What those characteristics are called, in the same order.</summary>
    public IReadOnlyList<Text> Names { get; init; } = [.. Characteristics.Select(Glossary.NameOf)];

    /// <summary>The job title that whoever granted it had then, if any.</summary>
    public string? GrantedAs { get; init; }

    /// <summary>Null if the report grants none.</summary>
    internal static Concession? In(Nonconformance report, Lot lot) =>
        report.ConcededBy is { } approver
            ? new(report.Number, report.Conceded, report.Subjects, approver)
            {
                Names = [.. report.Subjects.Select(lot.NameOf)],
                GrantedAs = report.ConcededAs,
            }
            : null;
}
