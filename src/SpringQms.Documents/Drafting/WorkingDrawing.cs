using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Drafting;

/// <summary>A spring's working drawing on one A4 sheet, after GOST 2.401 and the OST's figures.</summary>
internal sealed record WorkingDrawing(DraftSheet Sheet, IReadOnlyList<NumberedDemand> Demands)
{
    private const double TopOfViews = 277;

    private static readonly Dictionary<string, Action<ViewSpace>> Views = new()
    {
        ["compression"] = CompressionViews.Cylinder,
        ["stranded"] = CompressionViews.Cylinder,
        ["conical"] = CompressionViews.Cone,
        ["extension"] = space => new ExtensionView(space).Draw(),
        ["torsion"] = TorsionView.Draw,
        ["disc"] = FlatViews.Disc,
        ["ring"] = FlatViews.Ring,
        ["spiral"] = FlatViews.Spiral,
        ["leaf"] = FlatViews.Leaf,
    };

    public static WorkingDrawing Of(Drawing drawing, Assessment assessment, DrawingOrigin origin, CardWords words)
    {
        var sizes = new DrawnSizes(drawing, assessment.Verification);

        // The requirements take what the views leave out, and the views the room that the requirements leave.
        var height = TechnicalRequirements.HeightOf(Compose(requirementsHeight: 0).Lines);
        var (space, requirements, lines) = Compose(height);
        requirements.Write(space.Sheet, lines, new(TitleBlock.Left + 3, TitleBlock.Top + 4));
        new TitleBlock(space.Sheet, words).Draw(sizes, space.ScaleName, origin);
        return new(space.Sheet, space.Callouts.Demands);

        (ViewSpace Space, TechnicalRequirements Requirements, List<Callout> Lines) Compose(double requirementsHeight)
        {
            var sheet = new DraftSheet($"{words.Translate("Drawing")} {drawing.PartNumber}", 210, 297);
            var top = TopOfViews - LoadDiagramView.HeightFor(assessment.Verification);
            var views = new ViewSpace(
                sheet,
                sizes,
                new(sizes, words),
                words,
                new(24, TitleBlock.Top + 5 + requirementsHeight, 201, top)
            );
            Views[sizes.Kind](views);
            var below = new TechnicalRequirements(sizes, assessment.CoilingPlan, views.Callouts, words);
            return (views, below, below.Lines());
        }
    }
}
