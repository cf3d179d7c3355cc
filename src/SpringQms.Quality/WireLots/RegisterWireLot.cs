using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.WireLots;

/// <summary>
/// Registers a wire lot, or gives a known one its certificate. Lots already made from it are judged again, and held if
/// it does not suit them.
/// </summary>
/// <param name="Number">The wire lot's number.</param>
/// <param name="Certificate">What its certificate says.</param>
/// <param name="Reason">Why an earlier certificate is replaced; required then.</param>
public sealed record RegisterWireLot(string Number, Certificate? Certificate = null, string? Reason = null)
    : Command<WireLot>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override string IdOf(WireLot result) => result.Id;

    internal override async Task<Result<WireLot>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        Identifier.Validate("number", Number, faults);
        var (stream, known) = await WireLot.NameAsync(request, Number);
        if (Certificate is null)
        {
            return faults.Count > 0 ? faults : known;
        }

        Certificate.Validate(faults, "certificate");
        faults.Reason(Reason, required: known.Certificate is not null);
        if (faults.Count > 0)
        {
            return faults;
        }

        var recorded = stream.Append(new CertificateRecorded(Certificate, Reason), author);
        var lots = await work.Session.Query<Lot>().TouchedBy(known.Id).ToListAsync(work.Cancellation);

        // Every part is locked before any report takes the lock on the numbers.
        foreach (var partId in lots.Select(lot => lot.PartId).Distinct().Order(StringComparer.Ordinal))
        {
            await work.LockAsync(partId);
        }

        foreach (var lot in lots.Where(lot => lot.Status != LotStatus.Scrapped))
        {
            await (await LotWriter.OpenAsync(work, lot.Number))!.JudgeWireAsync(Certificate, recorded.Stamp);
        }

        return stream.Entries.Fold<WireLot>()!;
    }
}
