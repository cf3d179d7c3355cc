namespace SpringQms.Calculations.Tolerances;

/// <summary>What the tolerance check tells the shop beside its figures.</summary>
internal static class ToleranceNotes
{
    private static readonly Text NoBand = Translate("No limits are known for the working load.");

    private static readonly Text TotalCoils = Translate(
        "The force spread follows the RTM, which ignores the tolerance on the total coils. The rest of the "
            + "tolerance check includes it."
    );

    private static readonly Text AtTheirFinest = Translate(
        "The RTM's sum of tolerances assumes that the machine is not set up to each wire lot. The load "
            + "then leaves its limits even with the finest tolerances that a shop can hold."
    );

    public static IEnumerable<Text> Of(IReadOnlyList<Variable> variables, Allocation? allocation, Spread working)
    {
        if (working.Band == default)
        {
            yield return NoBand;
        }

        if (
            allocation?.Outcome == ToleranceOutcome.Infeasible
            && variables.Any(variable => IsSetByShop(variable) && variable.Finest > 0)
        )
        {
            yield return AtTheirFinest;
        }

        foreach (var (index, variable) in variables.Index())
        {
            if (NoteOn(variable, allocation?.Held[index], isDecided: allocation is not null) is { } note)
            {
                yield return note;
            }
        }
    }

    /// <summary>Says where to aim within a one-sided limit: at the middle of the tolerance that is held.</summary>
    public static void AimWithinOneSidedLimits(
        this Worksheet card,
        IReadOnlyList<Variable> variables,
        Allocation? allocation
    )
    {
        foreach (var (variable, tolerance) in variables.Zip(allocation?.Held ?? []))
        {
            if (variable.OpenSide != OpenSide.None && tolerance is { } held)
            {
                card.AimAt(variable.DrawnAs, variable.Drawn.Value.Nominal + held.Middle);
            }
        }
    }

    private static bool IsSetByShop(Variable variable) =>
        variable is { Stated: null, IsBought: false } && (variable.Own is not null || variable.LacksTolerance);

    private static Text? NoteOn(Variable variable, Deviations? held, bool isDecided)
    {
        if (variable.FollowsTotalCoils)
        {
            return isDecided ? TotalCoils : null;
        }

        if (Allocation.IsUnknown(variable))
        {
            return NoteOnUnknown(
                variable,
                isBounded: isDecided && (held is not null || variable.Near.Thicker is not null)
            );
        }

        var asked = variable.MayBeCompensated ? held : variable.Stated;
        return asked is { } stated && variable.Own is { } own ? NoteOnStated(variable, stated, own) : null;
    }

    private static Text NoteOnUnknown(Variable variable, bool isBounded)
    {
        var size = Glossary.NameOf(variable.Key);
        return isBounded
            ? Translate($"{size}: its tolerance is not known, so the check uses that of a neighbouring size.")
            : Translate($"{size}: its tolerance is not known. Give it on the drawing or in the catalogue.");
    }

    private static Text? NoteOnStated(Variable variable, Deviations stated, Deviations own)
    {
        var side = variable.OpenSide;
        if (
            (stated.Lower < own.Lower && side != OpenSide.Below) || (stated.Upper > own.Upper && side != OpenSide.Above)
        )
        {
            return Translate(
                $"The process tolerance on {HoldingWords.Quoted(variable.Key)} is wider than the drawing's "
                    + $"tolerance, which still applies."
            );
        }

        if (variable.IsBought && stated != own)
        {
            return Translate(
                $"The tolerance on {HoldingWords.Quoted(variable.Key)} is tighter than the supplier's: "
                    + $"measure each wire lot, and set the machine up to it."
            );
        }

        return null;
    }
}
