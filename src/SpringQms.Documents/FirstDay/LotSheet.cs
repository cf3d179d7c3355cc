using SpringQms.Documents.Sheets;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.FirstDay;

internal sealed class LotSheet : ListSheet
{
    private const string LastOperation = "work.lastOperation";
    private const string Inspected = "work.inspected";

    private static readonly HashSet<string> AllOperations = Synonyms.KeysOf("allOperations");

    public override FirstDayList List => FirstDayList.Lots;

    public override string FileName => "lots";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("lot", Terms.Say("lot"), IsRequired: true),
        new("partNumber", Terms.Say("partNumber"), IsRequired: true),
        new("quantity", Terms.Say("quantity"), IsRequired: true)
        {
            Hint = Translate("How many springs of the lot are in the plant today."),
        },
        new("wireLot", Terms.Say("wireLot"), IsRequired: true),
        new(LastOperation, Terms.Say(LastOperation))
        {
            Hint = Translate(
                "The operation's number or name in the part's route, or \"all\". Every spring of the lot "
                    + "must have been through it."
            ),
        },
        new(Inspected, Terms.Say(Inspected))
        {
            Hint = Translate("The last stage of inspection that the earlier document records as passed."),
            Choices = Terms.Choices(typeof(InspectionStage)),
        },
        new("work.paper", Terms.Say("work.paper"), IsRequired: true)
        {
            Hint = Translate("The traveller or the journal that records this work, with its number."),
        },
        new("work.on", Terms.Say("work.on"), IsRequired: true),
        new("machine", Terms.Say("machine")),
        new("customer", Terms.Say("customer")),
        new("order", Terms.Say("order")),
    ];

    internal override FirstDayRow Read(RowCells cells)
    {
        var work = new EarlierWork(cells.Words("work.paper") ?? "", cells.Date("work.on") ?? default)
        {
            Inspected = cells.SaysNothing(Inspected) ? null : cells.Choice<InspectionStage>(Inspected),
        };
        var lot = new CarryOverLot(
            cells.Words("partNumber") ?? "",
            cells.Words("lot") ?? "",
            cells.Words("wireLot") ?? "",
            cells.Count("quantity") ?? 0,
            work
        )
        {
            Machine = cells.Words("machine"),
            Customer = cells.Words("customer"),
            Order = cells.Words("order"),
        };
        var last = cells.SaysNothing(LastOperation) ? null : cells.Words(LastOperation);
        return new LotRow(lot, last, IsFinished: AllOperations.Contains(Spelling.KeyOf(last ?? "")));
    }
}
