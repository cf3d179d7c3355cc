using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests.Model;

/// <summary>Sends random commands to a real store, and keeps the model's books of those that it accepts.</summary>
internal sealed class RandomShop(PlantSteps plant, int seed)
{
    private const int LotSize = 40;

    // A reading of the valve spring within its limits, and one beyond them.
    private static readonly Dictionary<string, (double Good, double Bad)> Values = new()
    {
        ["wireDiameter"] = (4.5, 4.9),
        ["outerDiameter"] = (38.6, 45),
        ["totalCoils"] = (8.5, 11),
        ["force1"] = (15.4, 25),
        ["force2"] = (37.8, 50),
    };

    private static readonly Actor Both = new("both", "Inspector and approver", [Role.Inspector, Role.Approver]);
    private static readonly Actor Everything = new("everything", "Every role", Roles.All);
    public static readonly Actor[] Users =
    [
        Both,
        Both,
        Both,
        Both,
        Everything,
        Everything,
        Everything,
        Inspector,
        Approver,
        Technologist,
    ];

    private readonly Random random = new(seed);
    private readonly List<ModelLot> lots = [];
    private readonly Dictionary<string, Lot> seen = [];
    private readonly Dictionary<string, bool?> wires = [];
    private readonly Dictionary<string, List<(ModelLot Lot, ModelSample Sample)>> sinceCalibration = [];
    private string[] parts;
    private Actor actor;
    private int now;

    public int Commands => now;

    /// <summary>How often each thing worth testing has happened.</summary>
    public Dictionary<string, int> Tally { get; } = [];

    private List<ModelLot> InStock => lots.FindAll(lot => lot.Stock > 0);

    public async Task SetUpAsync()
    {
        parts = [(await plant.ApprovedAsync()).Number, (await plant.ApprovedAsync()).Number];
        PlanLine[] lines =
        [
            new("wireDiameter", CharacteristicClass.Minor, InspectionStage.FirstOff, new(SampleKind.Fixed, 2)),
            new("totalCoils", CharacteristicClass.Minor, InspectionStage.Final, new(SampleKind.Fixed, 3)),
            new("outerDiameter", CharacteristicClass.Minor, InspectionStage.Final, new(SampleKind.Aql, Aql: 10)),
            new("force1", CharacteristicClass.Major, InspectionStage.Final, new(SampleKind.Aql, Aql: 6.5)),
            new("force2", CharacteristicClass.Critical, InspectionStage.Final, new(SampleKind.All)),
        ];
        await plant.PlanAsync(parts[1], lines);
        foreach (var gauge in new[] { await plant.GaugeAsync(), await plant.GaugeAsync() })
        {
            sinceCalibration[gauge.Number] = [];
        }
    }

    public Task StepAsync()
    {
        actor = Pick(Users);
        if (InStock.Count < 3)
        {
            return OpenAsync();
        }

        var lot = Pick(InStock);
        var report = lot.Holds.Count > 0 ? Pick(lot.Holds) : null;
        return random.Next(200) switch
        {
            < 3 => plant.FollowsClock ? CalibrateAsync() : ReplaceGaugeAsync(),
            < 6 => CertifyAsync(lot.Wire),
            < 7 => AmendAsync(lot),
            < 12 => WithdrawAsync(lot),
            < 16 => RaiseAsync(lot),
            < 26 => ReleaseAsync(lot),
            < 32 => ShipAsync(lot),
            < 130 when report is not null && report.Decisions.Sum(one => one.Springs) < report.Covers => DisposeAsync(
                lot,
                report
            ),
            < 45 when report is not null => DisposeAsync(lot, report),
            < 185 when report is not null => SettleAsync(lot, report),
            < 170 when lot.IsReleased => ShipAsync(lot),
            < 100 => ReleaseAsync(lot),
            _ => InspectAsync(lot),
        };
    }

    private async Task OpenAsync()
    {
        var wire = SomeWire();
        if (await SendAsync(new OpenLot(Pick(parts), Unique("L"), wire, LotSize)) is { } opened)
        {
            seen[opened.Number] = opened;
            lots.Add(new(opened, [.. Values.Keys]));
            lots[^1].JudgeWire(now, wires[wire]);
        }
    }

    private async Task InspectAsync(ModelLot lot)
    {
        var stage = Chance(25) ? InspectionStage.FirstOff : InspectionStage.Final;
        var springs = Pick([1, 2, 3, 8, 13, lot.Stock, lot.Stock, lot.Stock + 1]);
        var failing = Chance(25) ? Pick([.. Values.Keys]) : null;
        var bad = Math.Min(springs, Pick([1, 1, 2, 3]));
        var gauge = Chance(70) ? Pick([.. sinceCalibration.Keys]) : null;
        var keys = Values.Keys.Where(key => key == failing || Chance(92)).ToList();
        double?[] ValuesOf(string key) =>
            [
                .. Enumerable
                    .Range(0, springs)
                    .Select(at => key == failing && at < bad ? Values[key].Bad : Values[key].Good),
            ];
        var command = new RecordInspection([.. keys.Select(key => new Reading(key, ValuesOf(key), Gauge: gauge))])
        {
            Lot = lot.Number,
            Stage = stage,
        };
        if (await SendAsync(command) is not { } after)
        {
            return;
        }

        Assert.True(springs <= lot.Stock, $"{springs} samples were taken from {lot.Stock} springs.");
        var samples = keys.ConvertAll(key => new ModelSample
        {
            At = now,
            Key = key,
            Stage = lot.HasPlan ? stage : InspectionStage.Final,
            Springs = springs,
            Bad = key == failing ? bad : 0,
            Version = after.Sittings[^1].Stamp.Version,
        });
        lot.Samples.AddRange(samples);
        sinceCalibration.GetValueOrDefault(gauge ?? "")?.AddRange(samples.Select(sample => (lot, sample)));
        await ExpectAsync(lot, failing is null ? null : [failing], samples.Find(sample => sample.Bad > 0));
    }

    private async Task CalibrateAsync()
    {
        plant.Clock.Shift += TimeSpan.FromDays(1);
        var (gauge, today) = (Pick([.. sinceCalibration.Keys]), plant.Clock.Today());
        var passed = Chance(60);
        if (await SendAsync(new RecordCalibration(gauge, today, passed, today.AddYears(5))) is null)
        {
            return;
        }

        if (!passed)
        {
            await ExpectVoidAsync(gauge);
        }

        sinceCalibration[gauge].Clear();
        if (!passed && Chance(80))
        {
            await plant.DoAsync(Inspector, new RecordCalibration(gauge, today, true, today.AddYears(5)));
        }
    }

    // A good calibration vouches only for the days before it, so within one day a failed gauge gives way to a new one.
    private async Task ReplaceGaugeAsync()
    {
        var gauge = Pick([.. sinceCalibration.Keys]);
        actor = Inspector;
        Assert.NotNull(await SendAsync(new RecordCalibration(gauge, plant.Clock.Today(), Passed: false)));
        await ExpectVoidAsync(gauge);
        sinceCalibration.Remove(gauge);
        sinceCalibration[(await plant.GaugeAsync()).Number] = [];
    }

    private async Task ExpectVoidAsync(string gauge)
    {
        foreach (var ofLot in sinceCalibration[gauge].GroupBy(one => one.Lot, one => one.Sample))
        {
            ofLot.ToList().ForEach(sample => sample.IsVoid = true);
            string[] keys = [.. ofLot.Where(sample => !sample.IsWithdrawn).Select(sample => sample.Key).Distinct()];
            await ExpectAsync(ofLot.Key, keys.Length > 0 ? keys : null, isOfGauge: true);
        }
    }

    private async Task CertifyAsync(string wire)
    {
        var isGood = Chance(55);
        if (
            await SendAsync(new RegisterWireLot(wire, new("H", 4.5, isGood ? 163 : 90, UnitSystem.Kgf), "again"))
            is not null
        )
        {
            wires[wire] = isGood;
            foreach (var lot in lots.Where(lot => lot.Wire == wire && lot.Stock + lot.Shipped > 0))
            {
                await JudgeWireAsync(lot);
            }
        }
    }

    private async Task AmendAsync(ModelLot lot)
    {
        var wire = SomeWire();
        if (wire != lot.Wire && await SendAsync(new AmendLot("mistyped", wire) { Lot = lot.Number }) is not null)
        {
            (lot.Wire, lot.IsReleased) = (wire, false);
            await JudgeWireAsync(lot);
        }
    }

    private Task JudgeWireAsync(ModelLot lot)
    {
        lot.JudgeWire(now, wires[lot.Wire]);
        return ExpectAsync(lot, wires[lot.Wire] == false ? ["wire"] : null);
    }

    private async Task WithdrawAsync(ModelLot lot)
    {
        var version = lot.Samples.Count > 0 ? Pick(lot.Samples).Version : 1;
        if (await SendAsync(new WithdrawInspection(version, "typo") { Lot = lot.Number }) is not null)
        {
            lot.Samples.FindAll(sample => sample.Version == version).ForEach(sample => sample.IsWithdrawn = true);
        }
    }

    private async Task RaiseAsync(ModelLot lot)
    {
        var keys = Pick<string[]>([
            [],
            [],
            ["force2"],
            ["wire"],
        ]);
        int? springs = Chance(50) ? null : random.Next(1, lot.Stock + 1);
        if (
            await SendAsync(new RaiseNonconformance("found", lot.Number, Quantity: springs) { Characteristics = keys })
            is not null
        )
        {
            await ExpectAsync(lot, keys, covers: springs);
        }
    }

    private async Task DisposeAsync(ModelLot lot, ModelReport report)
    {
        int? narrowed = Chance(55) ? Pick([1, report.Failure?.Bad ?? 2, report.Failure?.Bad ?? 5]) : null;
        var keeps = Chance(30);
        var left = (narrowed ?? report.Covers) - (keeps ? report.Decisions.Sum(one => one.Springs) : 0);
        var step = new Disposition(
            narrowed is not null && Chance(50) ? Decision.Scrap : SomeDecision(),
            Chance(75) ? left : left / 2
        );
        if (await SendAsync(new DisposeSprings(report.Number, [step], narrowed) { KeepEarlier = keeps }) is null)
        {
            return;
        }

        report.Decisions.RemoveAll(_ => !keeps);
        var isReworkEarlier = report.Count(Decision.Rework) > 0 && step.Decision != Decision.Rework;
        report.DecidedAt = isReworkEarlier ? report.DecidedAt : now;
        report.Covers = narrowed ?? report.Covers;
        report.Decisions.Add((step.Decision, step.Quantity, actor));
    }

    private async Task SettleAsync(ModelLot lot, ModelReport report)
    {
        Decision? forAll = report.Decisions is [] ? SomeDecision() : null;
        ReportCommand command = Chance(25)
            ? new LiftHold(report.Number, "sorted")
            : new CloseNonconformance(report.Number, forAll, "done");
        if (await SendAsync(command) is null)
        {
            return;
        }

        if (forAll is { } decision)
        {
            report.DecidedAt = now;
            report.Decisions.Add((decision, report.Covers, actor));
        }

        lot.Settle(report);
        await ExpectAsync(lot, keys: null);
    }

    private async Task ReleaseAsync(ModelLot lot)
    {
        var current = (await plant.LoadAsync<Lot>(Lot.IdOf(lot.Number))).Updated.Version;
        var version = Pick<int?>([null, current, current, current - 1]);
        if (await SendAsync(new ReleaseLot { Lot = lot.Number, Version = version }) is null)
        {
            return;
        }

        Assert.True((version ?? current) == current, "A version was signed that its signer had not seen.");
        Vouch(lot, "released");
        lot.IsReleased = true;
        Note(lot.HasPlan ? "released with a plan" : "released without one");
        Note("released on a new sample", lot.WasRepeated);
        Note("released by concession", lot.WasConceded);
    }

    private async Task ShipAsync(ModelLot lot)
    {
        var springs = Pick([lot.Stock, lot.Stock, lot.Stock / 2, lot.Stock + 1]);
        if (await SendAsync(new ShipSprings(springs, "Customer") { Lot = lot.Number }) is null)
        {
            return;
        }

        Assert.True(
            lot.IsReleased && springs > 0 && springs <= lot.Stock,
            "Springs were shipped that were not released."
        );
        Vouch(lot, "shipped");
        (lot.Stock, lot.Shipped) = (lot.Stock - springs, lot.Shipped + springs);
    }

    private void Vouch(ModelLot lot, string what)
    {
        var objections = string.Join("; ", lot.Objections());
        Assert.True(objections.Length == 0, $"Seed {seed}, command {now}: a lot was {what} although {objections}.");
        Note(what);
    }

    /// <param name="keys">What the command has found against the lot; null for nothing.</param>
    private async Task ExpectAsync(
        ModelLot lot,
        string[] keys,
        ModelSample failure = null,
        bool isOfGauge = false,
        int? covers = null
    )
    {
        var before = seen[lot.Number];
        var after = seen[lot.Number] = await plant.LoadAsync<Lot>(before.Id);
        var raised = after.Reports.Except(before.Reports).ToList();
        Assert.Equal((lot.Stock, lot.Shipped), (after.InStock, after.Shipped));
        if (keys is null)
        {
            return;
        }

        Assert.True(
            after.IsInDoubt || lot.Shipped == 0,
            $"Seed {seed}, command {now}: shipped springs are not listed."
        );
        Note("shipped springs doubted", lot.Shipped > 0);
        if (lot.Stock > 0)
        {
            Assert.True(raised.Count == 1, $"Seed {seed}, command {now}: the lot is not held.");
            Note("held by a gauge", isOfGauge);
            Note("held by its wire", keys is ["wire"]);
            lot.IsReleased = false;
            lot.Holds.Add(
                new()
                {
                    Number = raised[0],
                    At = now,
                    RaisedBy = actor.Name,
                    Keys = keys,
                    Failure = failure,
                    IsOfGauge = isOfGauge,
                    RaisedFor = covers ?? lot.Stock,
                    Covers = covers ?? lot.Stock,
                }
            );
        }
    }

    private async Task<T> SendAsync<T>(Command<T> command)
        where T : class
    {
        now++;
        return (await plant.TryAsync(actor, command)).Value;
    }

    private string SomeWire()
    {
        if (wires.Count == 0 || Chance(50))
        {
            wires[Unique("W")] = null;
        }

        return Pick([.. wires.Keys.TakeLast(2)]);
    }

    private Decision SomeDecision() =>
        Chance(40) ? Pick([Decision.Rework, Decision.UseAsIs]) : Pick(Enum.GetValues<Decision>());

    private void Note(string what, bool happened = true) =>
        Tally[what] = Tally.GetValueOrDefault(what) + (happened ? 1 : 0);

    private bool Chance(int percent) => random.Next(100) < percent;

    private T Pick<T>(IReadOnlyList<T> any) => any[random.Next(any.Count)];
}
