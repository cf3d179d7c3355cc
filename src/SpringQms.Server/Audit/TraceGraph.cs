using Marten;
using SpringQms.Calculations;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Audit;

/// <summary>A box of a trace.</summary>
public sealed record TraceNode(string Kind, string Title, string? Detail, string? Address, bool IsAlarming = false);

/// <summary>Lots, with what went into each on its left and what came of it on its right.</summary>
public sealed class TraceGraph(CardWords words)
{
    public List<TraceNode>[] Columns { get; } =
    [
        [],
        [],
        [],
    ];

    public List<(TraceNode From, TraceNode To)> Edges { get; } = [];

    /// <param name="isWhole">
    /// With its charges, machines and gauges too, which would crowd a picture of many lots.
    /// </param>
    public async Task AddAsync(IQuerySession session, Lot lot, bool isWhole, CancellationToken cancellation)
    {
        var wire = await session.LoadAsync<WireLot>(WireLot.IdOf(lot.WireLot), cancellation);
        var card = (await session.LoadAsync<Card>(Card.IdOf(lot.PartId, lot.Revision), cancellation))!;
        var reports = await session.LoadManyAsync<Nonconformance>(
            cancellation,
            lot.Reports.Select(Nonconformance.IdOf)
        );
        var gauges = isWhole ? await session.LoadManyAsync<Gauge>(cancellation, lot.Touched) : [];
        var state = Joined(Name(lot.Status), Say(Translate($"{lot.Quantity} pcs")), lot.Release?.InspectorName);
        var middle = new TraceNode(
            Term("lot"),
            lot.Number,
            state,
            Links.Of("/lot", lot.Number),
            lot.Status == LotStatus.Held || lot.IsInDoubt
        );
        TraceNode[] inputs =
        [
            new(
                Term("wireLot"),
                lot.WireLot,
                Joined(wire?.Supplier, wire?.Certificate?.Heat),
                Links.Of("/wire-lot", lot.WireLot)
            ),
            NodeOf(card),
            .. isWhole ? Means(lot) : [],
            .. gauges.Select(NodeOf),
        ];
        TraceNode[] outcomes =
        [
            .. reports.OrderBy(report => report.Ordinal).Select(NodeOf),
            .. (lot.Shipments ?? []).Select(shipment => NodeOf(shipment, lot)),
        ];
        Columns[0].AddRange(inputs.Except(Columns[0]).ToList());
        Columns[1].Add(middle);
        Columns[2].AddRange(outcomes.Except(Columns[2]).ToList());
        Edges.AddRange(inputs.Select(input => (input, middle)).Concat(outcomes.Select(outcome => (middle, outcome))));
    }

    private static string Joined(params string?[] pieces) => string.Join(" · ", pieces.OfType<string>());

    private string Say(Text text) => text[words.Language];

    private string Term(string key) => Say(Terms.Say(key));

    private string Name(Enum value) => Say(Terms.Of(value));

    private TraceNode NodeOf(Card card) =>
        new(
            Say(Translate($"Card, revision {card.Revision}")),
            card.Content.PartNumber,
            Joined(card.Approval.ApproverName, words.DayOf(card.ApprovedAt)),
            Links.OfRevision(card.Content.PartNumber, card.Revision)
        );

    private TraceNode NodeOf(Gauge gauge) =>
        new(
            Term("gauge"),
            gauge.Number,
            gauge.Name,
            Links.Of("/gauge", gauge.Number),
            gauge.LastCalibration is { Passed: false }
        );

    private TraceNode NodeOf(Nonconformance report)
    {
        var decisions = report.Dispositions.Select(one => $"{Name(one.Decision)}: {one.Quantity}");
        return new(
            Name(report.Origin),
            report.Number,
            Joined([Name(report.Status), .. decisions]),
            Links.Of("/report", report.Number),
            report.Closure is null
        );
    }

    private TraceNode NodeOf(SpringsShipped shipment, Lot lot) =>
        new(
            Term("customer"),
            shipment.Customer,
            Joined(Say(Translate($"{shipment.Quantity} pcs")), words.Of(shipment.On), shipment.Document),
            $"{Links.Of("/lot", lot.Number)}#{shipment.Stamp.Version}",
            lot.IsInDoubt
        );

    private IEnumerable<TraceNode> Means(Lot lot)
    {
        if (lot.Machine is { } machine)
        {
            yield return new(Term("machine"), machine, null, Links.Of("/machine", machine));
        }

        foreach (var record in (lot.Operations ?? []).Where(record => record.Charge is not null))
        {
            yield return new(
                Term("charge"),
                record.Charge!,
                Joined(record.Equipment, words.Person(record.Stamp.By)),
                Links.Of("/charge", record.Charge),
                record.Findings is not []
            );
        }
    }
}
