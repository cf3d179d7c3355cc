namespace SpringQms.Calculations.Loads;

/// <summary>A cycle against a handbook's line, which can prove a spring but never fails one.</summary>
internal sealed record HandbookFatigue(LifeShare Share, Cycle Cycle, MaterialProperties Material, double Life)
{
    private static readonly Text WithinLine = Translate(
        "The stress cycle is within a handbook's limit for the required number of cycles."
    );

    /// <summary>The least strength that the drawing's wire can have; null if nothing bounds it.</summary>
    public double? Strength => (Material.TensileStrength ?? Material.Stock.NearStrengths.Thicker)?.Value.Lower;

    public double? Limit => Strength is { } strength ? Share.UpperAt(Cycle.Lower, strength) : null;

    public bool Proves => Limit is { } limit && Limits.Compare(Cycle.Upper, limit) <= 0;

    /// <summary>Whether the strength is unknown, and wire that is strong enough may exist.</summary>
    public bool AwaitsStrength =>
        Material is { TensileStrength: null, Stock.Family: not Family.HardenedSteel }
        && !(Share.StrengthFor(Cycle) > Material.Stock.NearStrengths.Thinner?.Value.Upper);

    public static HandbookFatigue? Of(Cycle cycle, MaterialProperties material, Conditions conditions) =>
        (LifeShare.Of(cycle, material, conditions), conditions.Duty.Life) is ({ } share, { } life)
            ? new(share, cycle, material, life)
            : null;

    /// <summary>Writes the line, for the Goodman diagram.</summary>
    public void Describe(Worksheet sheet)
    {
        if (Strength is not { } strength || Limit is not { } limit)
        {
            return;
        }

        var (symbol, source) = (Cycle.Symbol, HandbookNorms.Source);
        var start = Invariant($"{Share.Pulsating:0.###}·Rmmin");
        var end = Invariant($"{Share.Ultimate}·Rmmin");
        sheet.Add("pulsatingStress", $"{symbol}P", Share.Pulsating * strength, Unit.Stress, start, source);
        sheet.Add("ceilingStress", $"{symbol}B", Share.Ultimate * strength, Unit.Stress, end, source);
        var formula = $"{symbol}P + {symbol}U·(1 − {symbol}P/{symbol}B)";
        sheet.Add("fatigueLimit", $"[{symbol}O]", limit, Unit.Stress, formula, source);
    }

    /// <summary>Null if the strength is unknown and cannot settle it either.</summary>
    public Check? Judge(Worksheet sheet, string key)
    {
        var unit = Unit.Stress.In(sheet.Units);
        if (Proves)
        {
            return new(key, Outcome.Pass, Cycle.Upper, null, Limit, unit, HandbookNorms.Source) { Note = WithinLine };
        }

        if (AwaitsStrength)
        {
            var required = Share.StrengthFor(Cycle);
            sheet.RequireStrength(required);
            var note = Translate(
                $"For {Amounts.Life(Life)} the tensile strength must be at least "
                    + $"{sheet.Amount(Figures.Outward(required, digits: 4), Unit.Stress)}. "
                    + $"It is not known: give material.tensileStrength."
            );
            return Check.NotRun(key, unit, HandbookNorms.Source, note) with { Lacks = Lack.TensileStrength };
        }

        return Limit is { } limit ? sheet.AboveLimit(key, Cycle, limit, Life, HandbookNorms.Source) : null;
    }
}
