using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality;

/// <summary>The codes of refusals by a rule. Programs rely on them.</summary>
public static class RuleCodes
{
    public const string Forbidden = "FORBIDDEN";
    public const string NotFound = "NOT_FOUND";
    public const string AlreadyExists = "ALREADY_EXISTS";
    public const string StaleVersion = "STALE_VERSION";
    public const string OutOfOrder = "OUT_OF_ORDER";
    public const string Obsolete = "OBSOLETE";
    public const string OwnWork = "OWN_WORK";
    public const string OpenNonconformance = "OPEN_NONCONFORMANCE";
    public const string RequestIdReused = "REQUEST_ID_REUSED";
    public const string NoApprovedCard = "NO_APPROVED_CARD";
    public const string WireUnsuitable = "WIRE_UNSUITABLE";
    public const string GaugeNotCalibrated = "GAUGE_NOT_CALIBRATED";
    public const string NotInspected = "NOT_INSPECTED";
    public const string QuantitiesDiffer = "QUANTITIES_DIFFER";
    public const string OpenAction = "OPEN_ACTION";
    public const string WrongPassword = "WRONG_PASSWORD";
    public const string TooManyAttempts = "TOO_MANY_ATTEMPTS";
    public const string StillFailing = "STILL_FAILING";
}

internal static class Refusals
{
    public static Fault NotFound(string field, Text thing, string typed) =>
        new(RuleCodes.NotFound, field, Translate($"there is no {thing} \"{FaultList.Quote(typed)}\""));

    public static void Refuse(this FaultList faults, string code, Text cause) => faults.Add(code, null, cause);

    public static void DemandNoOpenReports(this FaultList faults, IReadOnlyList<string> open)
    {
        if (open.Count > 0)
        {
            var reports = string.Join(", ", open);
            faults.Refuse(
                RuleCodes.OpenNonconformance,
                Translate($"These nonconformance reports are open: {reports}.")
            );
        }
    }

    public static void DemandAuthorOrApprover(this FaultList faults, Stamp entry, Actor actor)
    {
        if (entry.By != actor.Name && !actor.Roles.Contains(Role.Approver))
        {
            faults.Refuse(
                RuleCodes.Forbidden,
                Translate($"Only {entry.By}, who made the entry, or an APPROVER may withdraw it.")
            );
        }
    }

    public static void Reason(this FaultList faults, string? reason, string field = "reason", bool required = true) =>
        faults.Words(field, reason, maxLength: 2000, required, multiline: true);
}
