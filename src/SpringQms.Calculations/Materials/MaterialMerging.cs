namespace SpringQms.Calculations.Materials;

/// <summary>Adds figures to a plant's material and keeps the others. Each keeps the name of its source.</summary>
public static class MaterialMerging
{
    private const int Digits = 12;

    /// <summary>Both are valid. The result is in the units of the first.</summary>
    public static PlantMaterial With(this PlantMaterial known, PlantMaterial more)
    {
        var hasGeneralFigures =
            (
                more.ShearModulus
                ?? more.ElasticModulus
                ?? more.Density
                ?? more.AllowableShearStress
                ?? more.AllowableBendingStress
                ?? more.Temperature
            )
            is not null;
        hasGeneralFigures |= more.FatigueLines is not null || more.StandardFigures is not null;
        var lines = more.FatigueLines?.Select(line =>
            line with
            {
                PulsatingStress = Stress(line.PulsatingStress),
                CeilingStress = Stress(line.CeilingStress),
                KneeStress = Stress(line.KneeStress),
            }
        );
        var source = hasGeneralFigures ? Both(known.Source, more.Source) : known.Source;
        List<PlantWire> wires =
        [
            .. (known.Wires ?? []).Select(wire => wire with { Source = wire.Source ?? known.Source }),
        ];
        foreach (var wire in more.Wires ?? [])
        {
            Merge(
                wires,
                wire with
                {
                    TensileStrength = Stress(wire.TensileStrength),
                    Source = wire.Source ?? more.Source,
                }
            );
        }

        return known with
        {
            Source = source,
            ShearModulus = Stress(more.ShearModulus) ?? known.ShearModulus,
            ElasticModulus = Stress(more.ElasticModulus) ?? known.ElasticModulus,
            Density = more.Density ?? known.Density,
            AllowableShearStress = Stress(more.AllowableShearStress) ?? known.AllowableShearStress,
            AllowableBendingStress = Stress(more.AllowableBendingStress) ?? known.AllowableBendingStress,
            Temperature = more.Temperature ?? known.Temperature,
            FatigueLines = Joined(known.FatigueLines, lines, line =>
                (line.WireDiameter, line.Cycles, line.ShotPeened == true)
            ),
            StandardFigures = Joined(known.StandardFigures, more.StandardFigures, figure =>
                figure with
                {
                    Value = null,
                }
            ),
            IsFlat = known.Wires is [_, ..] ? known.IsFlat : more.IsFlat ?? known.IsFlat,
            Wires = wires is []
                ? known.Wires
                : [.. wires.Select(wire => wire.Source == source ? wire with { Source = null } : wire)],
        };

        Size? Stress(Size? size)
        {
            if (size is null || more.Units == known.Units)
            {
                return size;
            }

            return Read(size)
                .Times(Unit.Stress.Convert(1, more.Units ?? default, known.Units ?? default))
                .ToRange(Digits);
        }
    }

    /// <summary>An added row takes the place of a known one for the same case.</summary>
    private static IReadOnlyList<T>? Joined<T, TCase>(
        IReadOnlyList<T>? known,
        IEnumerable<T>? added,
        Func<T, TCase> caseOf
    ) => added is null ? known : [.. (known ?? []).Where(row => !added.Select(caseOf).Contains(caseOf(row))), .. added];

    private static void Merge(List<PlantWire> wires, PlantWire added)
    {
        var diameter = Read(added.Diameter);
        var at = wires.FindIndex(wire => Read(wire.Diameter).Nominal == diameter.Nominal);
        if (at < 0)
        {
            wires.Add(added);
            return;
        }

        var old = wires[at];
        var keepsTolerance = diameter.Tolerance is null && Read(old.Diameter).Tolerance is not null;
        var keepsStrength = added.TensileStrength is null && old.TensileStrength is not null;
        wires[at] = new()
        {
            Diameter = keepsTolerance ? old.Diameter : added.Diameter,
            TensileStrength = added.TensileStrength ?? old.TensileStrength,
            Source = keepsTolerance || keepsStrength ? Both(old.Source, added.Source) : added.Source,
        };
    }

    private static string Both(string? first, string? second) =>
        string.Join("; ", $"{first}; {second}".Split("; ", StringSplitOptions.RemoveEmptyEntries).Distinct());

    private static SizeValue Read(Size? size) => SizeParser.Parse(size?.Text ?? "") ?? default;
}
