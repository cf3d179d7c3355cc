using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.FirstDay;

namespace SpringQms.Documents.FirstDay;

internal sealed class EquipmentSheet : ListSheet
{
    private const string Kind = "details.kind";
    private const string Description = "details.description";

    public override FirstDayList List => FirstDayList.Equipment;

    public override string FileName => "equipment";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("name", Terms.Say("equipment"), IsRequired: true)
        {
            Hint = Translate("The name that routes use for this equipment."),
        },
        new(Kind, Terms.Say("kind"), IsRequired: true) { Choices = Terms.Choices(typeof(EquipmentKind)) },
        new(Description, Terms.Say("description")),
        new("check", Terms.Say("check"))
        {
            Hint = Translate("A periodic check of this equipment. Repeat the row for each further check."),
        },
        new("on", Translate("Last passed on")),
        new("dueOn", Translate("Next due on")),
        new("note", Translate("Protocol of the check")),
    ];

    internal override FirstDayRow Read(RowCells cells)
    {
        var name = cells.Words("name") ?? "";
        var check = cells.Words("check");
        var kin = cells.List.Rows.Where(row => Identifier.Fold(row.Subject ?? "") == Identifier.Fold(name));
        var checks = kin.Select(row => row.Words("check")).OfType<string>().DistinctBy(Identifier.Fold);
        var details = new EquipmentDetails(
            cells.Choice<EquipmentKind>(Kind) ?? default,
            [.. checks],
            cells.Words(Description)
        );
        var lastCheck = cells.Demand(ifAnyOf: ["on", "dueOn", "note"], required: ["check", "on", "dueOn"])
            ? new RecordEquipmentCheck(
                name,
                check ?? "",
                cells.Date("on") ?? default,
                Passed: true,
                cells.Date("dueOn"),
                cells.Words("note")
            )
            : null;
        return new EquipmentRow(new(name, details), check, lastCheck);
    }
}
