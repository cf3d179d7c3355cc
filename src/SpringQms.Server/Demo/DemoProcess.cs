using SpringQms.Calculations;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>
/// The plant's details, the valve spring's route, invented lots that follow it, and some attachments.
/// </summary>
internal sealed class DemoProcess(DemoScript script, Part valve, DemoEvidence evidence)
{
    private const string Charge = "DEMO-C1";

    private int step;

    public async Task TellAsync()
    {
        var card = (await script.CardAsync(valve.Number)).Content;
        var plant = new DescribePlant("Demo: for the papers.", "Demo spring plant", "1 Demo Street");
        await DoAsync(Role.Approver, plant with { TimeZone = DemoScript.TimeZone });
        await new DemoEquipment(script).TellAsync();
        var proposal = RouteProposal.For(RouteBasis.Of(card));
        await DoAsync(Role.Technologist, new DraftRoute(valve.Number, [.. proposal.Select(Completed)]));
        await DoAsync(Role.Approver, new ApproveRoute(valve.Number, Version: 1));
        await AttachAsync(card);
        await MakeAsync("DEMO-L11");
        await OverheatAsync("DEMO-L12");
    }

    /// <summary>What a technologist would add: the equipment, and limits where no source gives them.</summary>
    private static OperationDraft Completed(RouteOperation proposed)
    {
        var draft = OperationDraft.Of(proposed);
        var equipment = proposed.Kind switch
        {
            OperationKind.Grinding => "DEMO-GRINDER",
            OperationKind.Tempering => DemoEquipment.Furnace,
            OperationKind.Setting => DemoEquipment.Press,
            _ => draft.Equipment,
        };
        var isTempering = proposed.Kind == OperationKind.Tempering;
        return draft with
        {
            Equipment = equipment,
            OtherEquipment = isTempering ? [DemoEquipment.SecondFurnace] : null,
            LongestWaitHours = isTempering ? 48 : null,
            Settings = [.. draft.Settings!.Select(WithLimits)],
        };
    }

    private static SettingDraft WithLimits(SettingDraft setting) =>
        setting is { Lower: null, Upper: null }
            ? new(setting.Key, setting.Nominal, setting.Nominal - 5, setting.Nominal + 5)
            : setting;

    private async Task AttachAsync(CardContent card)
    {
        var drawing = ShopPapers.Draft(card.Drawing, card.Assessment, DrawingFormat.Dxf, Language.En);
        var ofPart = new AttachFile(AttachmentSubject.Part, valve.Number, "demo-drawing.dxf", drawing);
        await DoAsync(Role.Technologist, ofPart with { Note = "Demo: the customer's drawing" });

        var (wire, number) = (AttachmentSubject.WireLot, DemoParts.WireLot);
        var wrong = new AttachFile(wire, number, "demo-wrong.txt", "Demo: heat DEMO-H9.\n"u8.ToArray());
        var right = new AttachFile(wire, number, "demo-certificate.txt", "Demo: heat DEMO-H1.\n"u8.ToArray());
        await DoAsync(Role.Inspector, wrong);
        await DoAsync(Role.Inspector, new WithdrawAttachment(wire, number, 1, "Demo: it is of another heat."));
        await DoAsync(Role.Inspector, right with { Note = "Demo: the mill's certificate" });
    }

    private async Task MakeAsync(string lot)
    {
        var operations = await OpenAsync(lot);
        await RecordAsync(lot, operations[0]);
        var version = (await script.LotAsync(lot)).Updated.Version;
        await DoAsync(Role.Operator, new WithdrawOperation(version, "Demo: it was entered too early.") { Lot = lot });
        await evidence.InspectAsync(lot, InspectionStage.FirstOff);
        foreach (var operation in operations.Where(operation => operation.Kind != OperationKind.Inspection))
        {
            await RecordAsync(lot, operation);
        }

        await evidence.InspectAsync(lot, InspectionStage.Final);
        await DoAsync(Role.Inspector, new ReleaseLot { Lot = lot });
        await DoAsync(Role.Inspector, new ShipSprings(40, Document: "DEMO-N3") { Lot = lot });
    }

    /// <summary>A lot that is tempered too hot, and whose grinding was left out.</summary>
    private async Task OverheatAsync(string lot)
    {
        var operations = await OpenAsync(lot);
        await RecordAsync(lot, operations[0]);
        var tempering = operations.First(operation => operation.Kind == OperationKind.Tempering);
        await RecordAsync(lot, tempering, charge: "DEMO-C2", overheated: 40);
    }

    private async Task<IReadOnlyList<RouteOperation>> OpenAsync(string lot)
    {
        await evidence.OpenAsync(lot);
        return (await script.LotAsync(lot)).Opening.Route!.Operations;
    }

    private Task RecordAsync(string lot, RouteOperation operation, string charge = Charge, double overheated = 0)
    {
        var values =
            from usual in DemoSamples.UsualValues(operation)
            select usual.Key == "celsius" ? usual with { Value = usual.Value + overheated } : usual;
        var record = new RecordOperation(operation.Number, [.. values]) { Lot = lot };
        return DoAsync(Role.Operator, record with { Charge = operation.Kind.IsInFurnace() ? charge : null });
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"process/{++step}", role, command);
}
