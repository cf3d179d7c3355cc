using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Tolerances;

/// <summary>What the tolerance check tells the shop beside its figures.</summary>
internal static class ToleranceNotes
{
    private const string Key = "heldTolerances";

    private static readonly Text NoBand = new("No limits are known for the working load.", "Пределы рабочей нагрузки неизвестны.");

    private static readonly Text HardToHold = new(
        "A calculated tolerance is finer than accuracy group 1's: make sure that the shop can hold it.",
        "Расчётный допуск жёстче первой группы точности: убедитесь, что цех его выдержит.");

    private static readonly Text NothingHeld = new("The tolerance check gave no tolerances to hold.", "Поверка допусков не дала допусков для цеха.");

    private static readonly Text TotalCoils = new(
        "The spread is the RTM's, which leaves the total coils out; the highest and the lowest load include them.",
        "Отклонение силы дано по РТМ, без полного числа витков; верхнее и нижнее значения нагрузки его учитывают.");

    private static readonly Text AtTheirFinest = new(
        "The load leaves its band even with the finest tolerances that a shop can hold.",
        "Нагрузка выходит за допуск даже при самых жёстких допусках, которые может выдержать цех.");

    public static IEnumerable<Text> Of(IReadOnlyList<Variable> variables, Allocation? allocation, Spread working)
    {
        if (working.Band == default)
        {
            yield return NoBand;
        }

        if (allocation?.Outcome == ToleranceOutcome.Infeasible && variables.Any(variable => IsSetByShop(variable) && variable.Finest > 0))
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

    /// <summary>Warns of a calculated tolerance that is finer than group 1's, and says where to aim within a one-sided limit.</summary>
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
                finest = Math.Min(finest, held.Width / 2 / (variable.ByMachine is null ? variable.Careful : Math.Min(variable.Careful, held.Width / 2)));
            }

            if (variable.Drawn.Value.OpenSide != OpenSide.None)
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
            return held is null
                ? new($"Give a tolerance for {variable.Key}, on the drawing or in the catalogue.", $"{size.Ru}: задайте допуск на чертеже или в справочнике.")
                : new($"{size.En}: its tolerance is not known, and that of a neighbouring size decides.", $"{size.Ru}: допуск неизвестен; исход определён по соседнему размеру.");
        }

        return variable is { Stated: { } stated, Own: { } own } ? NoteOnStated(variable, stated, own) : null;
    }

    private static Text? NoteOnStated(Variable variable, Deviations stated, Deviations own)
    {
        var side = variable.Drawn.Value.OpenSide;
        if ((stated.Lower < own.Lower && side != OpenSide.Below) || (stated.Upper > own.Upper && side != OpenSide.Above))
        {
            return new(
                $"The process tolerance on {variable.Key} reaches beyond the drawing's, which still applies.",
                $"Допуск по расчёту на {variable.Key} выходит за допуск чертежа, который остаётся в силе.");
        }

        if (variable.IsBought && stated != own)
        {
            return new(
                $"The tolerance on {variable.Key} is tighter than the supplier's: measure each lot and compensate for it.",
                $"Допуск на {variable.Key} жёстче допуска поставщика: каждую партию нужно измерять и компенсировать.");
        }

        return null;
    }
}
