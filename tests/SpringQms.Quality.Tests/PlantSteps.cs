using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

/// <summary>The usual steps of a part's life, however the commands reach the store.</summary>
public abstract class PlantSteps
{
    public static readonly Actor Technologist = new("technologist", "Technologist", [Role.Technologist]);
    public static readonly Actor Approver = new("approver", "Chief technologist", [Role.Approver]);
    public static readonly Actor QualityManager = new("manager", "Head of quality", [Role.QualityManager]);
    public static readonly Actor Inspector = new("inspector", "Inspector", [Role.Inspector]);
    public static readonly Actor Operator = new("operator", "Operator", [Role.Operator]);
    public static readonly Actor Auditor = new("auditor", "Auditor", [Role.Auditor]);
    public static readonly Actor Admin = new("admin", "Admin", [Role.Admin]);

    public ShiftedClock Clock { get; } = new();

    /// <summary>False where the commands go to a server, which has a clock of its own.</summary>
    public virtual bool FollowsClock => true;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public abstract Task<Result<T>> TryAsync<T>(Actor actor, Command<T> command)
        where T : class;

    public abstract Task<T> ReadAsync<T>(Func<IQuerySession, Task<T>> read);

    /// <returns>Why the command was refused; empty if it was stored.</returns>
    public virtual async Task<IReadOnlyList<Fault>> SendAsync<T>(Actor actor, Command<T> command)
        where T : class => (await TryAsync(actor, command)).Faults;

    /// <summary>A command reviews the first lots downstream of it before it answers, unless its server dies.</summary>
    public virtual Task AwaitReviewsAsync() => Task.CompletedTask;

    public async Task<T> DoAsync<T>(Actor actor, Command<T> command)
        where T : class => (await TryAsync(actor, command)).OrThrow();

    public Task<T> LoadAsync<T>(string id) => ReadAsync(session => session.LoadAsync<T>(id, Cancellation));

    public Task<Nonconformance> ReportAsync(string number) => LoadAsync<Nonconformance>(Nonconformance.IdOf(number));

    public Task<List<Entry>> HistoryAsync(string id) => ReadAsync(session => session.ReadStreamAsync(id, Cancellation));

    public Task<Part> SettledAsync(Part part) =>
        Eventually.UntilAsync(() => LoadAsync<Part>(part.Id), now => now.NextStep != NextStep.Calculation);

    public async Task<Part> StepAsync(Actor actor, PartCommand command) =>
        await SettledAsync(await DoAsync(actor, command));

    public Task<Part> SubmitAsync(Drawing drawing = null, Actor by = null) =>
        StepAsync(by ?? Technologist, new SubmitPart((drawing ?? Valve).Renumbered()));

    public Task<Part> CoilAsync(Part part) =>
        StepAsync(Technologist, new RecordTrialCoil("W-1", ValveCoiled, 26.4) { PartNumber = part.Number });

    public Task<Part> TreatAsync(Part part, Reading[] readings = null) =>
        StepAsync(Inspector, new RecordHeatTreatment(420, 30, readings ?? ValveTreated) { PartNumber = part.Number });

    public Task<Part> LoadTestAsync(Part part, Reading[] after = null) =>
        StepAsync(Inspector, new RecordLoadTest(3, ValveTreated, after ?? ValveLoaded) { PartNumber = part.Number });

    public async Task<Part> TrialAsync(Part part, Reading[] after = null) =>
        await LoadTestAsync(await TreatAsync(await CoilAsync(part)), after);

    public Task<Part> ApproveAsync(Part part) => StepAsync(Approver, new ApproveCard(part.Number, part.Version));

    public async Task<Part> ApprovedAsync(Drawing drawing = null) =>
        await ApproveAsync(await TrialAsync(await SubmitAsync(drawing)));

    public async Task<Lot> LotAsync(Part part = null, string wire = "W-1") =>
        await DoAsync(Inspector, new OpenLot((part ?? await ApprovedAsync()).Number, Unique("L"), wire, 100));

    public Task<Lot> InspectAsync(Lot lot, params Reading[] readings) =>
        DoAsync(Inspector, new RecordInspection(readings) { Lot = lot.Number });

    public Task<LotEvidence> EvidenceAsync(Lot lot) => EvidenceAsync(lot.Id);

    public Task<LotEvidence> EvidenceAsync(string lotId) =>
        ReadAsync(async session =>
            await session.EvidenceOfAsync(await session.LoadAsync<Lot>(lotId, Cancellation), Cancellation)
        );

    public async Task<ControlPlan> PlanAsync(string partNumber, params PlanLine[] lines)
    {
        var draft = await DoAsync(Technologist, new DraftControlPlan(partNumber, lines is [] ? null : lines, "why"));
        return await DoAsync(Approver, new ApproveControlPlan(partNumber, draft.Updated.Version));
    }

    /// <summary>A furnace at 400…440 °C, then a press, then inspection, unless other operations are given.</summary>
    public async Task<ProcessRoute> RouteAsync(string partNumber, params OperationDraft[] operations)
    {
        OperationDraft[] usual =
        [
            new(OperationKind.Tempering, "Furnace 1", [new("celsius", 420, 400, 440)]),
            new(OperationKind.Setting, "Press 1"),
            new(OperationKind.Inspection),
        ];
        var draft = await DoAsync(
            Technologist,
            new DraftRoute(partNumber, operations is [] ? usual : operations, "why")
        );
        return await DoAsync(Approver, new ApproveRoute(partNumber, draft.Updated.Version));
    }

    /// <summary>One that passed its calibration yesterday.</summary>
    public async Task<Gauge> GaugeAsync(GaugeSpecification specification = null)
    {
        var gauge = await DoAsync(Inspector, new RegisterGauge(Unique("G"), "Gauge") { Specification = specification });
        return await DoAsync(
            Inspector,
            new RecordCalibration(gauge.Number, Clock.Today().AddDays(-1), true, Clock.Today().AddYears(5))
        );
    }

    public static string Unique(string prefix) => $"{prefix}-{Guid.NewGuid():N}";
}
