using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.FirstDay;

internal sealed class WireLotSheet : ListSheet
{
    private const string OrderedSize = "receipt.size";
    private const string Weight = "receipt.weight";
    private const string Heat = "certificate.heat";
    private const string Diameter = "certificate.diameter";
    private const string Strength = "certificate.tensileStrength";

    private static readonly Text Millimetres = Unit.Name(Unit.Length.In(default));

    private static readonly HashSet<string> RefusingWords = Synonyms.KeysOf("notAccepted");

    public override FirstDayList List => FirstDayList.WireLots;

    public override string FileName => "wire-lots";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("number", Terms.Say("wireLot"), IsRequired: true),
        new("supplier", Terms.Say("supplier"), IsRequired: true),
        new("receipt.grade", Terms.Say("receipt.grade"), IsRequired: true),
        new(OrderedSize, Terms.Say(OrderedSize), IsRequired: true) { Unit = Millimetres },
        new("receipt.isStrip", Translate("Strip")) { Choices = Terms.YesOrNo },
        new(Weight, Terms.Say(Weight), IsRequired: true) { Unit = Unit.Name(Unit.Mass.In(default)) },
        new("receipt.on", Terms.Say("receipt.on"), IsRequired: true),
        new("receipt.document", Terms.Say("document")),
        new("receipt.makersLot", Terms.Say("makersLot")),
        new(Heat, Terms.Say("heat"))
        {
            Hint = Translate("To enter the wire certificate, fill in the heat, the size and the strength."),
        },
        new(Diameter, Translate("Size by the certificate")) { Unit = Millimetres },
        new(Strength, Translate("Strength by the certificate")) { Unit = Unit.Name(Unit.Stress.In(UnitSystem.Newton)) },
        new("reason", Translate("Grounds for accepting"))
        {
            Hint = Translate(
                "Where the wire's incoming inspection is recorded. If this is empty, the wire stays in " + "quarantine."
            ),
            Shown = Terms.Choices(typeof(WireStatus)),
        },
    ];

    internal override FirstDayRow Read(RowCells cells)
    {
        var number = cells.Words("number") ?? "";
        var receipt = new WireReceipt(
            cells.Words("receipt.grade") ?? "",
            SizeIn(cells),
            WeightIn(cells) ?? 0,
            cells.Date("receipt.on") ?? default
        )
        {
            IsStrip = cells.Flag("receipt.isStrip"),
            Document = cells.Words("receipt.document"),
            MakersLot = cells.Words("receipt.makersLot"),
        };
        var receive = new ReceiveWire(number, cells.Words("supplier") ?? "", receipt, CertificateIn(cells));
        var accept = GroundsIn(cells) is { } grounds ? new AcceptWire(grounds) { Number = number } : null;
        return new WireLotRow(receive, accept);
    }

    private static string? GroundsIn(RowCells cells)
    {
        var grounds = cells.SaysNothing("reason") ? null : cells.Words("reason");
        if (Spelling.Words(grounds ?? "").Exists(RefusingWords.Contains))
        {
            var cause = Translate(
                "this text does not say that the wire is accepted; to keep the wire in quarantine, leave "
                    + "the cell empty"
            );
            cells.Refuse("reason", InputCodes.Contradiction, cause);
        }

        return grounds;
    }

    private static string SizeIn(RowCells cells)
    {
        var size = cells.Amount(OrderedSize, Unit.Length);
        if (size?.Unit is { Factor: not 1 })
        {
            cells.Refuse(OrderedSize, InputCodes.Contradiction, Translate("write the size in millimetres"));
        }

        return size?.Text ?? "";
    }

    /// <summary>A sheet's units know the kilogram as that of force, which has the same figure.</summary>
    private static double? WeightIn(RowCells cells)
    {
        var weight = cells.Amount(Weight, Unit.Force, SheetUnit.Find("kg"));
        return cells.IsAmbiguous(Weight, weight?.Text)
            ? null
            : cells.Figure(Weight, weight?.Text, weight?.Unit?.FactorTo(UnitSystem.Kgf) ?? 1);
    }

    private static Certificate? CertificateIn(RowCells cells)
    {
        if (!cells.Demand(ifAnyOf: [Heat, Diameter, Strength], required: [Heat, Diameter, Strength]))
        {
            return null;
        }

        var diameter = cells.Amount(Diameter, Unit.Length);
        var strength = cells.Amount(Strength, Unit.Stress);
        return new(
            cells.Words(Heat) ?? "",
            cells.Figure(Diameter, diameter?.Text, diameter?.Unit?.Factor ?? 1) ?? 0,
            cells.IsAmbiguous(Strength, strength?.Text)
                ? 0
                : cells.Figure(Strength, strength?.Text, strength?.Unit?.Factor ?? 1) ?? 0,
            strength?.Unit?.System ?? default
        );
    }
}
