namespace SpringQms.Calculations.Uncalculated;

/// <summary>What a card says of a part that no formula covers: nothing has failed, and nothing is proven.</summary>
internal static class UncalculatedResults
{
    private const string Key = "calculation";

    private static readonly Text Remedy = Translate(
        "Each lot is proven by inspection alone, so the control plan must cover every requirement of the drawing."
    );

    /// <param name="sheet">It holds the size of the part's stock.</param>
    public static Verification Verification(Worksheet sheet)
    {
        var reason = UncalculatedPart.HasNoFormulas;
        sheet.NotRun(Key, Unit.Ratio, Figure.FromDrawing, reason, Lack.Test);
        var noCurve = new LoadCurve(Unit.Length.In(sheet.Units), Unit.Force.In(sheet.Units), []);
        return new(
            Verdict.Pass,
            sheet.Quantities,
            sheet.Checks,
            sheet.Characteristics,
            noCurve,
            sheet.Material,
            Methods.Version
        )
        {
            Proof = Proof.Of(hasFailed: false, [new(Key, Lack.Test, reason, Remedy)]),
        };
    }
}
