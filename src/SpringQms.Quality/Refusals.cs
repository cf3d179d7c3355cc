using SpringQms.Calculations.Input;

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
    public const string WrongPassword = "WRONG_PASSWORD";
}

internal static class Refusals
{
    public static Fault NotFound(string field, string english, string russian, string typed) => new(
        RuleCodes.NotFound, field, new($"there is no {english} \"{FaultList.Quote(typed)}\"", $"в базе нет {russian} «{FaultList.Quote(typed)}»"));

    public static void Refuse(this FaultList faults, string code, string english, string russian) => faults.Add(code, null, english, russian);

    public static void Reason(this FaultList faults, string? reason, string field = "reason", bool required = true) =>
        faults.Words(field, reason, maxLength: 2000, required, multiline: true);
}
