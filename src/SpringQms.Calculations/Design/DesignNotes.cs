using SpringQms.Calculations.Extension;

namespace SpringQms.Calculations.Design;

/// <summary>What the designs ask for beyond the need, or give less than it asked.</summary>
internal static class DesignNotes
{
    /// <param name="need">The need.</param>
    /// <param name="best">The designs that are shown. They all have the same shortfall.</param>
    public static IEnumerable<Text> Of(Need need, IReadOnlyList<Weighed> best) =>
        [.. Shortfalls(need, best[0]), .. Additions(need, best)];

    private static IEnumerable<Text> Shortfalls(Need need, Weighed first)
    {
        if (first.Candidate.Drawing.Duty?.Cycles is { } life && need.Duty?.Cycles is { } asked && life < asked)
        {
            var shown = Figures.Exact(life);
            var springs = Figures.Exact(Math.Ceiling(asked / life));
            yield return Translate(
                $"These springs last {shown} cycles. To reach the cycles asked for, {springs} of them must "
                    + $"be used one after another (MU 2.8)."
            );
        }

        if (first.Shortfall.Margin is < DesignMargins.Full and var margin)
        {
            yield return Translate(
                $"No design has a margin of 10 %; the first has {Figures.Rounded(100 * margin, 2)} %. "
                    + $"Allow more room or a stronger material."
            );
        }

        if (first.Shortfall is { Care: not Care.Ordinary, OpenChecks: 0 })
        {
            yield return Translate(
                "The standard's ordinary tolerances on the sizes would not keep the load within its tolerance. "
                    + "The calculation of each design says how the shop must hold it."
            );
        }
    }

    private static IEnumerable<Text> Additions(Need need, IReadOnlyList<Weighed> best)
    {
        var candidates = best.Select(one => one.Candidate).ToList();
        var springs = candidates.ConvertAll(candidate => candidate.Drawing.Spring!);
        if (best.Any(one => one.HasWidenedLoad))
        {
            yield return Translate(
                "No tolerance was asked for on the load, so each drawing states the one that results from "
                    + "the standard's ordinary tolerances on the sizes. For a more exact load, give its "
                    + "tolerance or the accuracy group."
            );
        }

        if (need.ShotPeened is null && candidates[0].Drawing.ShotPeened == true)
        {
            yield return Translate("These springs must be shot-peened. Without peening, no design is as good.");
        }

        if (need.Spring?.Compression is { Guide: null } && springs.Exists(one => one.Compression?.Guide is not null))
        {
            yield return Translate(
                "Where a design has a guide rod, the spring would buckle without it, or come close to buckling."
            );
        }

        if (springs.Exists(one => one.Extension?.Hook?.Form == HookForm.Plug))
        {
            yield return Translate("A design has screwed plugs where bent hooks would have too little margin or room.");
        }

        if (need.Spring?.Torsion is { LegsLength: null })
        {
            yield return Translate(
                "Each leg is taken to be as long as the coil's mean diameter. Longer legs lower the moment, so give "
                    + "their length if it differs."
            );
        }

        if (candidates.Exists(candidate => StatesStockTolerance(need, candidate)))
        {
            yield return Translate(
                "Where a design states a tolerance for the wire or strip, the library has none for that "
                    + "size. Order the material to the stated tolerance."
            );
        }
    }

    // The tolerance of a disc from the need's own list is the need's.
    private static bool StatesStockTolerance(Need need, Candidate candidate) =>
        need.Spring?.Disc?.Discs is null
        && candidate.Verification.FindFirst("wireDiameter", "thickness")
            is { Lower: not null, Source: Figure.FromDrawing };
}
