using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Cards;

/// <summary>How a wire lot's records are put, on pages, on papers and in the trail alike.</summary>
public static class WireWords
{
    public static string SizeOf(this CardWords words, WireReceipt receipt) =>
        receipt.IsStrip == true
            ? words.Translate($"strip, {receipt.Size.Text} mm")
            : words.Translate($"Ø {receipt.Size.Text} mm");

    public static string Kilograms(this CardWords words, double weight) =>
        words.Translate($"{words.Of(weight, 10)} kg");

    public static string Of(this CardWords words, WireMeasurement measured) =>
        Listed(
            measured.Diameter is { } size ? WithGauge(words.Millimetres(size), measured.Gauge) : null,
            measured is { TensileStrength: { } strength, Units: { } units }
                ? WithGauge(words.Stress(strength, units), measured.Tester)
                : null,
            measured.IsSurfaceSound switch
            {
                true => words.Translate("surface sound"),
                false => words.Translate("surface defective"),
                null => null,
            },
            measured.Note
        );

    public static string Of(this CardWords words, WireReported report) =>
        report.Description ?? words.Findings(report.Findings);

    internal static string Of(this CardWords words, Certificate certificate) =>
        Listed(
            words.Translate($"heat {certificate.Heat}"),
            words.Millimetres(certificate.Diameter),
            words.Stress(certificate.TensileStrength, certificate.Units)
        );

    internal static string Of(this CardWords words, WireReceipt receipt) =>
        Listed(
            words.Of(receipt.On),
            receipt.Grade,
            words.SizeOf(receipt),
            receipt is { OrderedStrength: { } strength, Units: { } units }
                ? $"{strength} {words.UnitOf(Unit.Stress.In(units))}"
                : null,
            words.Kilograms(receipt.Weight),
            receipt.MakersLot is { } lot ? words.Translate($"maker's lot {lot}") : null,
            receipt.Document is { } note ? words.Translate($"delivery note {note}") : null
        );

    internal static string Findings(this CardWords words, IEnumerable<Text> findings) =>
        Text.Join(" ", findings)[words.Language];

    /// <summary>Its status, with the day of the decision.</summary>
    internal static string StateOf(this CardWords words, WireLot wire)
    {
        var isConceded = wire is { Status: WireStatus.Accepted, HasConcession: true };
        var status = (isConceded ? Translate("Accepted by concession") : Terms.Of(wire.Status))[words.Language];
        var decided = wire.Rejections?[0].Stamp ?? wire.Acceptance?.Stamp;
        return decided is null ? status : $"{status} {words.DayOf(decided.At)}";
    }

    private static string Millimetres(this CardWords words, double size) =>
        $"{words.Of(size, CardWords.ReadingDigits)} {words.UnitOf(Unit.Length.In(default))}";

    private static string Stress(this CardWords words, double stress, UnitSystem units) =>
        $"{words.Of(stress, CardWords.ReadingDigits)} {words.UnitOf(Unit.Stress.In(units))}";

    private static string WithGauge(string reading, string? gauge) => gauge is null ? reading : $"{reading} ({gauge})";

    private static string Listed(params string?[] facts) =>
        string.Join("; ", facts.Where(fact => !string.IsNullOrEmpty(fact)));
}
