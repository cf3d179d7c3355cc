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
/// <param name="Reason">Why an earlier certificate or supplier is replaced; required then.</param>
public sealed record RegisterWireLot(string Number, Certificate? Certificate = null, string? Reason = null)
    : Command<WireLot>
{
    /// <summary>Who supplied it.</summary>
    public string? Supplier { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override string IdOf(WireLot result) => result.Id;

    internal override async Task<Result<WireLot>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        Identifier.Validate("number", Number, faults);
        faults.Name("supplier", Supplier);
        Certificate?.Validate(faults, "certificate");
        var (stream, known) = await WireLot.NameAsync(request, Number);
        var supplier = Supplier?.Trim() ?? known.Supplier;
        var replacesSupplier = known.Supplier is not null && supplier != known.Supplier;
        var replacesCertificate = known.Certificate is not null && Certificate is not null;
        faults.Reason(Reason, required: replacesSupplier || replacesCertificate);
        if (faults.Count > 0)
        {
            return faults;
        }

        if (supplier != known.Supplier)
        {
            stream.Append(new SupplierNamed(supplier!, Reason), author);
        }

        if (Certificate is not null)
        {
            await JudgeLotsAsync(work, stream.Append(new CertificateRecorded(Certificate, Reason), author));
        }

        return stream.Entries.Fold<WireLot>()!;
    }

    private static async Task JudgeLotsAsync(UnitOfWork work, CertificateRecorded recorded)
    {
        var wire = recorded.Stamp.Stream;
        var lots = await work.Session.Query<Lot>().TouchedBy(wire).ToListAsync(work.Cancellation);
        await work.LockAllAsync(lots.Select(lot => lot.PartId));
        foreach (var lot in lots)
        {
            // It may have been scrapped or given other wire before its part was locked.
            var writer = (await LotWriter.OpenAsync(work, lot.Number))!;
            if (LotChangeRule.Allows(writer.Lot) && WireLot.IdOf(writer.Lot.WireLot) == wire)
            {
                await writer.JudgeWireAsync(recorded.Certificate, recorded.Stamp);
            }
        }
    }
}
