namespace SpringQms.Calculations.Tolerances;

/// <summary>What the tolerance check tells the shop beside its figures.</summary>
internal static class ToleranceNotes
{
    private const string Key = "heldTolerances";

    private static readonly Text NoBand = Translate("No limits are known for the working load.");

    private static readonly Text HardToHold = Translate(
        "A calculated tolerance is finer than accuracy group 1's: make sure that the shop can hold it."
    );

    private static readonly Text NothingHeld = Translate("The tolerance check gave no tolerances to hold.");

    private static readonly Text TotalCoils = Translate(
        "The spread is the RTM's, which leaves the total coils out; the highest and the lowest load include them."
    );

    private static readonly Text AtTheirFinest = Translate(
        "The load leaves its band even with the finest tolerances that a shop can hold."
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

    /// <summary>
    /// Warns of a calculated tolerance that is finer than group 1's, and says where to aim within a one-sided limit.
    /// </summary>
    public static void Advise(this Worksheet card, IReadOnlyList<Variable> variables, Allocation? allocation)
    {
        if (allocation is null or { Outcome: ToleranceOutcome.Infeasible })
        {
            card.NotRun(Key, Unit.Ratio, UsualTolerances.SizeSource, NothingHeld);
            return;
        }

        var finest = 1.0;
        foreach (var (index, variable) in variables.Index())
        {
            if (allocation.Held[index] is not { } held)
            {
                continue;
            }

            if (IsSetByShop(variable) && held != variable.Own)
            {
                var half = held.Width / 2;
                var usual = variable.ByMachine is null ? variable.Careful : Math.Min(variable.Careful, half);
                finest = Math.Min(finest, half / usual);
            }

            if (variable.OpenSide != OpenSide.None)
            {
                card.AimAt(variable.DrawnAs, variable.Drawn.Value.Nominal + (held.Lower + held.Upper) / 2);
            }
        }

        card.Advise(Key, finest, Limits.AtLeast(1), Unit.Ratio, UsualTolerances.SizeSource, HardToHold);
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
            var size = Glossary.NameOf(variable.Key);
            var named = size with { En = variable.Key };
            return held is null
                ? Translate($"Give a tolerance for {named}, on the drawing or in the catalogue.")
                : Translate($"{size}: its tolerance is not known, and that of a neighbouring size decides.");
        }

        var asked = variable.MayBeCompensated ? held : variable.Stated;
        return asked is { } stated && variable.Own is { } own ? NoteOnStated(variable, stated, own) : null;
    }

    private static Text? NoteOnStated(Variable variable, Deviations stated, Deviations own)
    {
        var side = variable.OpenSide;
        if (
            (stated.Lower < own.Lower && side != OpenSide.Below) || (stated.Upper > own.Upper && side != OpenSide.Above)
        )
        {
            return Translate(
                $"The process tolerance on {Glossary.Mention(variable.Key)} reaches beyond the "
                    + $"drawing's, which still applies."
            );
        }

        if (variable.IsBought && stated != own)
        {
            return Translate(
                $"The tolerance on {Glossary.Mention(variable.Key)} is tighter than the supplier's: "
                    + $"measure each lot and compensate for it."
            );
        }

        return null;
    }
}
