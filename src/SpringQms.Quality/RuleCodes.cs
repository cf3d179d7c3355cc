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
    public const string GaugeUnsuitable = "GAUGE_UNSUITABLE";
    public const string NotInspected = "NOT_INSPECTED";
    public const string OperationMissing = "OPERATION_MISSING";
    public const string TestDue = "PERIODIC_TEST_DUE";
    public const string BeyondPermit = "BEYOND_PERMIT";
    public const string QuantitiesDiffer = "QUANTITIES_DIFFER";
    public const string OpenAction = "OPEN_ACTION";
    public const string StepMissing = "STEP_MISSING";
    public const string WrongPassword = "WRONG_PASSWORD";
    public const string TooManyAttempts = "TOO_MANY_ATTEMPTS";
    public const string FileDiffers = "FILE_DIFFERS";
    public const string StillFailing = "STILL_FAILING";
    public const string UnknownCursor = "UNKNOWN_CURSOR";
    public const string HostNotAllowed = "HOST_NOT_ALLOWED";
}
