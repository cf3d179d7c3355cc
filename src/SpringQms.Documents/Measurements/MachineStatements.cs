using SpringQms.Calculations.Process;
using SpringQms.Documents.Machines;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// What a measuring machine's file says of its values. Other parts and batches are taken out before the file becomes
/// a sheet, since it may hold far more pieces than one inspection can.
/// </summary>
internal sealed class MachineStatements(Destination destination, Findings findings, Verification verification)
    : IStatedSamples
{
    private const int MostNamed = 10;

    private static readonly HashSet<string> BareLengths = Synonyms.KeysOf("bareLength");

    private List<MachineCharacteristic> kept = [];
    private List<Dictionary<string, ValueOrigin>> origins = [];

    public IReadOnlyList<SampleTable> Tables { get; set; } = [];

    public Result<MachineSheet> SheetOf(MeasurementFile file)
    {
        findings.Notes.AddRange(file.Notes);
        return destination
            .Pick([.. file.Characteristics.GroupBy(PartOf).SelectMany(ofPart => PiecesOf([.. ofPart]))])
            .Then(pieces =>
            {
                var own = pieces.ToLookup(one => one.Of, one => one.Piece, ReferenceEqualityComparer.Instance);
                var parts = pieces.Select(one => PartOf(one.Of)).ToHashSet();
                var ofPart = file.Characteristics.Where(one => parts.Count == 0 || parts.Contains(PartOf(one)));
                kept = [.. ofPart.Select(one => Only(one, [.. own[one]]))];
                origins = kept.ConvertAll(one =>
                    one.Entries.DistinctBy(entry => entry.Piece)
                        .ToDictionary(entry => $"{entry.Piece}", entry => entry.Origin)
                );
                return Invalid() ?? MachineSheet.Of(kept.ConvertAll(NamedByNominal));
            });
    }

    public Result<List<SheetSample>> Pick() => Tables.SelectMany(table => table.Samples).ToList();

    /// <summary>The refusal of a file that has no characteristic of the part.</summary>
    public Fault NoneKnown()
    {
        var names = string.Join(", ", kept.Take(MostNamed).Select(one => $"\"{FaultList.Quote(one.Name)}\""));
        var cause = Translate(
            $"none of the file's characteristics is recognised by its name: {names}; say which of the "
                + $"part's characteristics they are"
        );
        return new(InputCodes.Required, null, cause);
    }

    public ValueOrigin OriginOf(SampleValue value, SheetSample sample, int position) =>
        origins[value.Cell.Cell.Column - 1].GetValueOrDefault(sample.Label, Origins.None);

    public void Compare(SheetReadings found)
    {
        var values = found
            .Samples.SelectMany(sample => sample.Values.Select(value => (sample.Label, Value: value)))
            .ToList();
        var keys = values
            .DistinctBy(one => one.Value.Cell.Cell.Column)
            .ToDictionary(one => one.Value.Cell.Cell.Column, one => one.Value.Key);
        var failed = values.Where(one => verification.Fails(one.Value)).Select(one => one.Label).ToHashSet();
        var heights = new TestHeights([.. found.Readings.Select(one => one.Reading)], verification);
        var ofParts = kept.Select(one => one.PartDescriptions).Distinct().SelectMany(texts => texts).ToList();
        CompareRemarksOnPart(ofParts, isBorneOut: failed.Count > 0);
        findings.Differ(ofParts.SelectMany(one => heights.InWords(one.Text, one.Place, load: null)));
        foreach (var (index, characteristic) in kept.Index())
        {
            var place = Translate($"characteristic {index + 1}").Quoting(characteristic.Name);
            if (keys.TryGetValue(index + 1, out var key) && characteristic.DescribedGauge is { } gauge)
            {
                findings.Gauges.Add(new(gauge, key));
            }

            var descriptions = key is null ? [] : characteristic.Descriptions;
            findings.Differ(descriptions.SelectMany(one => heights.InWords(one.Text, one.Place, key)));
            var isSetAside = IsSetAside(index + 1);
            var remarks = characteristic.Remarks.Where(remark => !isSetAside || remark.Kind != MarkKind.Exceeded);
            findings.Differ(
                from remark in remarks
                let cause = Against(remark, isBorneOut: failed.Contains($"{remark.Piece}"))
                where cause is not null
                select Text.Of($"{place}, {remark.Place}").Says(cause)
            );
            if (key is null && !isSetAside && characteristic.Entries is [var first, ..])
            {
                findings.Differ(place.Says(UnreadDifferences.NotRead(PlainText.Of(first.Value)!)));
            }
        }
    }

    /// <summary>The batch of a remark's value, or else the lot that its words name.</summary>
    public static string? BatchOf(MachineRemark remark) =>
        remark.Origin.Batch
        ?? (remark.Kind == MarkKind.Words ? TitleStatements.In(remark.Text) : [])
            .FirstOrDefault(said => said.Subject == Subject.Lot)
            .Text;

    private void CompareRemarksOnPart(List<MachineDescription> remarks, bool isBorneOut)
    {
        findings.Differ(
            from remark in remarks
            where !isBorneOut && VerdictWords.Rejects(remark.Text)
            select remark.Place.Says(Failures.Unexplained(remark.Text))
        );

        // Where each value has its batch, a remark on the part may well name another of them.
        destination.Compare(
            from remark in destination.NamedLots is [] ? remarks : []
            from said in TitleStatements.In(remark.Text)
            where said.Subject == Subject.Lot
            select new Statement(said.Subject, said.Text, remark.Place)
        );
    }

    private static Text? Against(MachineRemark remark, bool isBorneOut) =>
        remark.Kind switch
        {
            MarkKind.UnknownMark => Translate(
                $"the value has the attribute {remark.Text}, whose meaning is not known, and is not read"
            ),
            MarkKind.Defects => Translate(
                $"the file counts defects ({remark.Text}); record them as counts of good and bad springs"
            ),
            _ when isBorneOut => null,
            MarkKind.Exceeded => Translate(
                $"the measuring machine found it {remark.Text} beyond the machine's own tolerance, but by "
                    + $"the card all readings of this spring are in tolerance"
            ),
            MarkKind.Words when VerdictWords.Rejects(remark.Text) || VerdictWords.NamesDefect(remark.Text) =>
                Failures.Unexplained(remark.Text),
            MarkKind.Words when !Remarks.IsHarmless(remark.Text) && !NamesLot(remark.Text) => Failures.Unexplained(
                remark.Text
            ),
            _ => null,
        };

    private static bool NamesLot(string words) => TitleStatements.In(words).Any(said => said.Subject == Subject.Lot);

    // A plan's name is taken for a part's number only if it has a digit.
    private static string? PartOf(MachineCharacteristic characteristic) =>
        characteristic.PartNumber ?? (characteristic.Plan?.Any(char.IsAsciiDigit) == true ? characteristic.Plan : null);

    /// <summary>A value that names no batch is of the batch that the other values of its piece name.</summary>
    private static IEnumerable<Owned<(MachineCharacteristic Of, int Piece)>> PiecesOf(
        List<MachineCharacteristic> ofPart
    )
    {
        var part = PartOf(ofPart[0]) is { } named
            ? new Statement(Subject.Part, named, Text.Untranslated(ofPart[0].PartNumber is null ? "planid" : "K1001"))
            : null;
        var values = (
            from characteristic in ofPart
            from value in characteristic
                .Entries.Select(entry => (entry.Piece, entry.Origin.Batch))
                .Concat(characteristic.Remarks.Select(remark => (remark.Piece, Batch: BatchOf(remark))))
            select (Of: characteristic, value.Piece, value.Batch)
        ).ToList();
        var batches = values.Where(one => one.Batch is not null).ToLookup(one => one.Piece, one => one.Batch!);
        var field = Text.Untranslated(ofPart[0].Plan is null ? "K0006" : "lotid");
        return from value in values
            let batch = value.Batch ?? batches[value.Piece].FirstOrDefault()
            select new Owned<(MachineCharacteristic, int)>(
                (value.Of, value.Piece),
                part,
                batch is null ? null : new(Subject.Lot, batch, field)
            );
    }

    private static MachineCharacteristic Only(MachineCharacteristic all, HashSet<int> pieces) =>
        all with
        {
            Entries = [.. all.Entries.Where(entry => pieces.Contains(entry.Piece))],
            Remarks = [.. all.Remarks.Where(remark => pieces.Contains(remark.Piece))],
        };

    /// <summary>Whether the user has said of a characteristic that it is not to be read.</summary>
    private bool IsSetAside(int column) =>
        Tables.Any(table =>
            table.Table.AllColumns.Any(one =>
                one.Index == column && table.Table.Reader.ChoiceFor([one.Title])?.Role is not null
            )
        );

    /// <summary>Notes the values that the machine has marked, and refuses a file that has no others.</summary>
    private Fault? Invalid()
    {
        var marked = kept.SelectMany(one => one.Remarks)
            .Where(one => one.Kind is MarkKind.Invalid or MarkKind.UnknownMark)
            .ToList();
        if (marked is [var any, ..] && kept.TrueForAll(one => one.Entries is []))
        {
            var cause = Translate(
                $"the file marks every value as invalid (K0002 is {any.Text}); measure the springs again"
            );
            return new(InputCodes.Required, null, any.Place.Says(cause));
        }

        if (marked.FindAll(one => one.Kind == MarkKind.Invalid) is [var first, ..] invalid)
        {
            findings.Note(
                Translate(
                    $"values that are not read, because the machine marked them as invalid: "
                        + $"{invalid.Count}; the first is in {first.Place}"
                )
            );
        }

        return null;
    }

    /// <summary>A name such as "Length" may be any length, but its nominal tells if it is the free one.</summary>
    private MachineCharacteristic NamedByNominal(MachineCharacteristic measured) =>
        BareLengths.Contains(Spelling.KeyOf(measured.Name))
        && verification.Find("freeLength") is { Nominal: { } nominal } free
        && measured.Nominal == nominal
            ? measured with
            {
                Name = free.Name.En,
            }
            : measured;
}
