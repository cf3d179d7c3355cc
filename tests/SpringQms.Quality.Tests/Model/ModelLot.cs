using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Model;

/// <summary>What one sitting found of one characteristic. Times are the numbers of the commands.</summary>
internal sealed class ModelSample
{
    public int At { get; init; }
    public string Key { get; init; }
    public InspectionStage Stage { get; init; }
    public int Springs { get; init; }
    public int Bad { get; init; }
    public int Version { get; init; }
    public bool IsWithdrawn { get; set; }
    public bool IsVoid { get; set; }
    public bool IsForgiven { get; set; }
}

internal sealed class ModelReport
{
    public string Number { get; init; }
    public int At { get; init; }
    public string RaisedBy { get; init; }
    public string[] Keys { get; init; } = [];
    public ModelSample Failure { get; init; }
    public bool IsOfGauge { get; init; }
    public int RaisedFor { get; init; }
    public int Covers { get; set; }
    public int DecidedAt { get; set; }
    public List<(Decision Decision, int Springs, Actor By)> Decisions { get; } = [];

    public int Count(params Decision[] any) =>
        Decisions.Where(one => any.Contains(one.Decision)).Sum(one => one.Springs);

    public int CountBySecondPerson(params Decision[] any) =>
        Decisions
            .Where(one => any.Contains(one.Decision) && one.By.Name != RaisedBy && one.By.Roles.Contains(Role.Approver))
            .Sum(one => one.Springs);
}

/// <summary>
/// The rule of release, written a second time from the manual. It sees only the commands that were accepted, keeps its
/// books as they come, and uses none of the product's rules.
/// </summary>
internal sealed class ModelLot(Lot opened, string[] toleranced)
{
    private readonly List<Demand> demands = opened.Opening.Plan is { } plan
        ?
        [
            .. plan.Samples.Select(sample => new Demand(
                sample.Line.Characteristic,
                sample.Line.Stage,
                sample.Size,
                sample.Accept
            )),
        ]
        : [.. toleranced.Select(key => new Demand(key, InspectionStage.Final, 1, 0))];

    private int wireJudgedAt;
    private bool isWireBad;
    private bool isWireConceded;

    public string Number => opened.Number;
    public bool HasPlan => opened.Opening.Plan is not null;
    public string Wire { get; set; } = opened.WireLot;
    public int Stock { get; set; } = opened.Quantity;
    public int Shipped { get; set; }
    public bool IsReleased { get; set; }
    public bool IsCertified { get; private set; }
    public bool WasRepeated => demands.Exists(demand => demand.Since > 0);
    public bool WasConceded => isWireConceded || demands.Exists(demand => demand.ConcededAt > demand.Since);
    public List<ModelSample> Samples { get; } = [];
    public List<ModelReport> Holds { get; } = [];

    public void JudgeWire(int at, bool? isGood) =>
        (wireJudgedAt, IsCertified, isWireBad, isWireConceded) = (at, isGood is not null, isGood == false, false);

    public void Settle(ModelReport report)
    {
        Holds.Remove(report);
        var dealtWith =
            report.Count(Decision.Scrap, Decision.ReturnToSupplier, Decision.Rework)
            + report.CountBySecondPerson(Decision.UseAsIs, Decision.ChangeDrawing, Decision.RecordingError);
        Assert.True(
            dealtWith >= (report.Failure?.Bad ?? 0),
            $"{report.Number} leaves a spring that is known to be bad."
        );
        Stock = Math.Max(0, Stock - report.Count(Decision.Scrap, Decision.ReturnToSupplier));
        var conceded = report.CountBySecondPerson(Decision.UseAsIs, Decision.ChangeDrawing);
        var coversTheRest = conceded + report.CountBySecondPerson(Decision.RecordingError) >= Stock;
        if (report.Count(Decision.Rework) > 0 || (report.Count(Decision.Reinspect) > 0 && !report.IsOfGauge))
        {
            BeginAgain(report);
        }
        else if (coversTheRest && conceded > 0)
        {
            Concede(report);
        }
        else if (coversTheRest)
        {
            report.Failure?.IsForgiven = true;
        }
        else if (ClaimsTheRestAreGood(report))
        {
            BeginAgain(report);
        }
    }

    public IEnumerable<string> Objections()
    {
        foreach (var report in Holds)
        {
            yield return $"{report.Number} holds it";
        }

        if (isWireBad && !isWireConceded)
        {
            yield return "its wire failed, and no second person has accepted it";
        }

        foreach (var demand in demands.Where(demand => demand.ConcededAt <= demand.Since))
        {
            var round = Round(demand);
            var valid = round.Where(sample => !sample.IsWithdrawn && !sample.IsVoid).Sum(sample => sample.Springs);
            var isOnCertificate = demand.Key == "wireDiameter" && IsCertified && !HasPlan && demand.Since == 0;
            if (valid < Math.Min(demand.Size, Stock) && !isOnCertificate)
            {
                var cause = round.Exists(sample => sample.IsVoid) ? "rests on void readings" : "lacks its sample";
                yield return $"{demand.Key} {cause}: {valid} of {demand.Size}";
            }

            if (round.Sum(sample => sample.Bad) > demand.Accept)
            {
                yield return $"{demand.Key} failed, and nothing speaks for the rest";
            }
        }
    }

    private List<ModelSample> Round(Demand demand) =>
        Samples.FindAll(sample =>
            sample.Key == demand.Key && sample.Stage == demand.Stage && sample.At > demand.Since && !sample.IsForgiven
        );

    private bool ClaimsTheRestAreGood(ModelReport report)
    {
        if (report.Failure is not { } failure)
        {
            return !report.IsOfGauge && (report.Keys.Length > 0 || report.Covers < report.RaisedFor);
        }

        var demand = demands.Find(one => one.Key == failure.Key && one.Stage == failure.Stage);
        return demand is null || Round(demand).Union([failure]).Sum(sample => sample.Bad) > demand.Accept;
    }

    private void Concede(ModelReport report)
    {
        isWireConceded |= report.Keys.Contains("wire") && report.At >= wireJudgedAt;
        foreach (
            var demand in demands.Where(one =>
                report.Keys.Contains(one.Key) && one.Stage == (report.Failure?.Stage ?? one.Stage)
            )
        )
        {
            demand.ConcededAt = Math.Max(demand.ConcededAt, report.At);
        }
    }

    // Lots here have 40 springs, for which level S-2 takes 3.
    private void BeginAgain(ModelReport report)
    {
        foreach (var key in report.Keys.Length > 0 ? report.Keys : toleranced)
        {
            foreach (var stage in new[] { report.Failure?.Stage ?? InspectionStage.Final, InspectionStage.Final })
            {
                var demand = demands.Find(one => one.Key == key && one.Stage == stage);
                if (demand is null)
                {
                    demands.Add(demand = new(key, stage, 3, 0));
                }

                demand.Since = Math.Max(demand.Since, report.DecidedAt);
                demand.Size = HasPlan ? demand.Size : 3;
            }
        }
    }

    private sealed class Demand(string key, InspectionStage stage, int size, int? accept)
    {
        public string Key => key;
        public InspectionStage Stage => stage;
        public int? Accept => accept;
        public int Size { get; set; } = size;
        public int Since { get; set; }
        public int ConcededAt { get; set; }
    }
}
