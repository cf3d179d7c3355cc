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
        await DoAsync(
            Role.Approver,
            new DescribePlant("Demo: for the papers.", "Demo spring plant", "1 Demo Street", DemoScript.TimeZone)
        );
        await DoAsync(
            Role.Technologist,
            new DraftRoute(valve.Number, [.. RouteProposal.For(RouteBasis.Of(card)).Select(Completed)])
        );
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
            OperationKind.Tempering => "DEMO-FURNACE",
            OperationKind.Setting => "DEMO-PRESS",
            _ => draft.Equipment,
        };
        var settings = draft.Settings!.Select(setting =>
            setting is { Lower: null, Upper: null }
                ? setting with
                {
                    Lower = setting.Nominal - 5,
                    Upper = setting.Nominal + 5,
                }
                : setting
        );
        return draft with { Equipment = equipment, Settings = [.. settings] };
    }

    private async Task AttachAsync(CardContent card)
    {
        var drawing = ShopPapers.Draft(card.Drawing, card.Assessment, DrawingFormat.Dxf, Language.En);
        var wrong = new AttachFile(
            AttachmentSubject.WireLot,
            DemoParts.WireLot,
            "demo-wrong.txt",
            "Demo: heat DEMO-H9.\n"u8.ToArray()
        );
        await DoAsync(
            Role.Technologist,
            new AttachFile(
                AttachmentSubject.Part,
                valve.Number,
                "demo-drawing.dxf",
                drawing,
                "Demo: the customer's drawing"
            )
        );
        await DoAsync(Role.Inspector, wrong);
        await DoAsync(
            Role.Inspector,
            new WithdrawAttachment(wrong.Subject, wrong.Number, EntryVersion: 1, "Demo: it is of another heat.")
        );
        await DoAsync(
            Role.Inspector,
            wrong with
            {
                Name = "demo-certificate.txt",
                Content = "Demo: heat DEMO-H1.\n"u8.ToArray(),
                Note = "Demo: the mill's certificate",
            }
        );
    }

    private async Task MakeAsync(string lot)
    {
        var operations = await OpenAsync(lot);
        await RecordAsync(lot, operations[0]);
        await DoAsync(
            Role.Operator,
            new WithdrawOperation((await script.LotAsync(lot)).Updated.Version, "Demo: it was entered too early.")
            {
                Lot = lot,
            }
        );
        await evidence.InspectAsync(lot, InspectionStage.FirstOff);
        foreach (var operation in operations.Where(operation => operation.Kind != OperationKind.Inspection))
        {
            await RecordAsync(lot, operation);
        }

        await evidence.InspectAsync(lot, InspectionStage.Final);
        await DoAsync(Role.Inspector, new ReleaseLot { Lot = lot });
        await DoAsync(Role.Inspector, new ShipSprings(40, Document: "DEMO-N3") { Lot = lot });
    }

    /// <summary>It also goes into the furnace unground.</summary>
    private async Task OverheatAsync(string lot)
    {
        var operations = await OpenAsync(lot);
        await RecordAsync(lot, operations[0]);
        await RecordAsync(
            lot,
            operations.First(operation => operation.Kind == OperationKind.Tempering),
            charge: "DEMO-C2",
            overheated: 40
        );
    }

    private async Task<IReadOnlyList<RouteOperation>> OpenAsync(string lot)
    {
        await evidence.OpenAsync(lot);
        return (await script.LotAsync(lot)).Opening.Route!.Operations;
    }

    private Task RecordAsync(string lot, RouteOperation operation, string charge = Charge, double overheated = 0)
    {
        var values =
            from setting in operation.Settings
            let usual = setting.Nominal ?? setting.Upper!.Value / 2
            select new ActualValue(setting.Key, setting.Key == "celsius" ? usual + overheated : usual);
        return DoAsync(
            Role.Operator,
            new RecordOperation(operation.Number, [.. values], Charge: operation.Kind.IsInFurnace() ? charge : null)
            {
                Lot = lot,
            }
        );
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"process/{++step}", role, command);
}
