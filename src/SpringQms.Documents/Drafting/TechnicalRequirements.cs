using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Drafting;

/// <summary>The numbered lines above the title block, in the order of the OST's figures 23 to 30.</summary>
internal sealed class TechnicalRequirements(DrawnSizes sizes, CoilingPlan plan, Callouts callouts, CardWords words)
{
    private const double Width = 177;
    private const double MostHeight = 88;
    private const double SmallestLetters = 1.7;
    private const double Leading = 1.75;

    private static readonly string[] Moduli = ["shearModulus", "elasticModulus"];
    private static readonly string[] Stresses =
    [
        "stress3",
        "solidStress",
        "stress2",
        "stressMax",
        "edgeStressI3",
        "edgeStressI2",
        "mandrelStress",
    ];

    private static readonly string[] Figures =
    [
        "activeCoils",
        "totalCoils",
        "initialTension",
        "hookMeanDiameter",
        "hookBendRadius",
        "arm",
        "freeCoils",
        "nominalThickness",
        "inSeries",
        "nested",
        "stackFreeLength",
        "fittingMandrel",
        "wireLength",
        "stripLength",
        "stopLength",
        "guideRodMax",
        "guideSleeveMin",
    ];

    private Drawing Drawing => sizes.Drawing;

    /// <summary>The requirements, which include every toleranced size that the views do not show.</summary>
    public List<Callout> Lines()
    {
        var figures = (sizes.Profile?.Listed ?? [])
            .Concat(ReferenceDiameters())
            .Concat(Figures)
            .Where(key =>
                sizes.QuantityOf(key) is not null
                && (sizes.IsStack || key is not ("inSeries" or "nested" or "stackFreeLength"))
            );
        Callout[] material = sizes.Kind.IsCalculated ? [Material()] : [];
        List<Callout> lines = [.. material, .. Hand(), .. figures.Select(Figure)];
        lines.AddRange(callouts.Unplaced.Select(Figure));
        lines.AddRange([.. ShapeNotes.Of(sizes, words), .. Presetting(), .. OfTheCard(), .. AsDrawn()]);
        var ownNote = Array.Find(Drawing.RequirementLines(), DrawnFigures.IsReferenceNote);
        lines.Add(new(ownNote ?? words.Translate("* Sizes and figures for reference.")));
        if (callouts.Demands.Count > 0)
        {
            lines.Add(
                new(words.Translate("A number in a circle is that of a characteristic in the inspection reports."))
            );
        }

        return lines;
    }

    public static double HeightOf(List<Callout> lines)
    {
        var size = SizeFor(lines);
        return Math.Min(MostHeight, Rows(lines, size).Count * Leading * size);
    }

    /// <summary>If the lines do not fit on the sheet, the last one refers the reader to the calculation card.</summary>
    public void Write(DraftSheet sheet, List<Callout> lines, Point lowerLeft)
    {
        var size = SizeFor(lines);
        var rows = Rows(lines, size);
        var most = (int)(MostHeight / (Leading * size));
        if (rows.Count > most)
        {
            rows =
            [
                .. rows.Take(most - 1),
                ("", words.Translate("The requirements continue in the calculation card."), null),
            ];
        }

        foreach (var (index, (item, text, number)) in rows.Index())
        {
            var at = lowerLeft.Moved(0, (rows.Count - 1 - index) * Leading * size);
            sheet.Write(item, at.Moved(5.5, 0), anchor: 1, size);
            sheet.Write(text, at.Moved(7, 0), size: size);
            if (number is { } balloon)
            {
                sheet.Balloon(balloon, at.Moved(10.5 + DraftSheet.WidthOf(text, size), size / 2), 0.8 * size);
            }
        }
    }

    private static double SizeFor(List<Callout> lines)
    {
        var size = DraftSheet.Letters;
        while (size > SmallestLetters && Rows(lines, size).Count * Leading * size > MostHeight)
        {
            size -= 0.1;
        }

        return size;
    }

    private static List<(string Item, string Text, int? Number)> Rows(List<Callout> lines, double size) =>
        [
            .. from line in lines.Index()
            let wrapped = DraftSheet.Wrapped(line.Item.Text, Width - 14, size)
            from row in wrapped.Index()
            select (
                row.Index == 0 ? $"{line.Index + 1}." : "",
                row.Item,
                row.Index == wrapped.Count - 1 ? line.Item.Number : null
            ),
        ];

    /// <summary>The view of a coil has one diameter. The drawing may give the others for reference.</summary>
    private IEnumerable<string> ReferenceDiameters()
    {
        string[] diameters = [.. CoilDiameter.Sides.Keys];
        return sizes.Kind.IsCoiled ? diameters.Except([sizes.Given(diameters)]).Where(sizes.IsDrawnAsReference) : [];
    }

    private Callout Figure(string key)
    {
        var line = callouts.Equation(key, DrawingPlace.Requirements, withName: true);
        var place = words.PlaceOf(key, sizes.Verification);
        var ends =
            key == "wireLength" && ProductionNeeds.LeavesEndsOut(Drawing)
                ? $" ({words.Translate("without the ends")})"
                : "";
        return line with { Text = $"{line.Text}{place}{ends}." };
    }

    private Callout Material()
    {
        var known = new[] { Moduli, Stresses }
            .Select(keys => keys.Select(sizes.QuantityOf).OfType<Quantity>().FirstOrDefault())
            .OfType<Quantity>();
        return new(
            string.Join(
                "; ",
                known.Select(one =>
                    $"{one.Symbol}* = {TradeFigures.Of(one.Value, one.Unit)[words.Language]} {words.UnitOf(one.Unit)}"
                )
            ) + "."
        );
    }

    private IEnumerable<Callout> Hand()
    {
        if (Drawing.Spring?.Coiled?.Hand is { } hand)
        {
            yield return callouts.Demand(hand.Requirement()[words.Language], "hand");
        }
        else if (sizes.Kind.IsCoiled)
        {
            yield return new(words.Translate("The hand of coiling is not specified."));
        }
    }

    private IEnumerable<Callout> Presetting()
    {
        if (
            sizes.Verification.Checks.Any(check => check.Key == "presetStress")
            && plan.Quantities.ValueOf("loadTestLength") is { } length
        )
        {
            var pressedTo = TradeFigures.Of(length, Unit.Length.In(default));
            yield return new(
                words.Translate($"Preset to a length of {pressedTo} mm. Sizes and loads hold after presetting.")
            );
        }
    }

    private IEnumerable<Callout> OfTheCard() =>
        from most in plan.Quantities
        where most.Key is "squareness" or "parallelism" or "pitchEvenness" or "hookOffset"
        let limit = TradeFigures.Inward(Limits.AtMost(most.Value), most.Unit)
        let text = $"{most.Name[words.Language]}: {words.Of(limit.Upper)} {words.UnitOf(most.Unit)}."
        select PlanLine.Attributes.Contains(most.Key) ? callouts.Demand(text, most.Key) : new(text);

    private IEnumerable<Callout> AsDrawn()
    {
        foreach (var (key, text) in new[] { ("hardness", Drawing.Hardness), ("coating", Drawing.Coating) })
        {
            if (!string.IsNullOrWhiteSpace(text))
            {
                yield return callouts.Demand($"{Terms.Say(key)[words.Language]}: {text.Trim()}", key);
            }
        }

        if (Drawing.Material?.Substitute is { } substitute)
        {
            yield return new($"{Terms.Say("substitute")[words.Language]}: {substitute}");
        }

        foreach (var line in Drawing.RequirementLines().Where(line => !DrawnFigures.IsReferenceNote(line)))
        {
            yield return callouts.Demand(line);
        }
    }
}
