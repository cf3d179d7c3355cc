using System.Globalization;
using SpringQms.Calculations.Statistics;

namespace SpringQms.Testing;

/// <summary>Published readings whose statistics are known.</summary>
internal static class StudyData
{
    // AIAG's MSA manual, 4th edition: appraisers A, B and C, three trials each, ten parts a trial.
    private const string AiagValues = """
        0.29 -0.56 1.34 0.47 -0.80 0.02 0.59 -0.31 2.26 -1.36 0.41 -0.68 1.17 0.50 -0.92 -0.11 0.75 -0.20
        1.99 -1.25 0.64 -0.58 1.27 0.64 -0.84 -0.21 0.66 -0.17 2.01 -1.31 0.08 -0.47 1.19 0.01 -0.56 -0.20
        0.47 -0.63 1.80 -1.68 0.25 -1.22 0.94 1.03 -1.20 0.22 0.55 0.08 2.12 -1.62 0.07 -0.68 1.34 0.20
        -1.28 0.06 0.83 -0.34 2.19 -1.50 0.04 -1.38 0.88 0.14 -1.46 -0.29 0.02 -0.46 1.77 -1.49 -0.11 -1.13
        1.09 0.20 -1.07 -0.67 0.01 -0.56 1.45 -1.77 -0.15 -0.96 0.67 0.11 -1.45 -0.49 0.21 -0.49 1.87 -2.16
        """;

    // The type 1 example of JASP's quality control module: a reference of -4 and a tolerance of 15.
    private const string TypeOneValues = """
        -4 -4.1 -4.1 -4.1 -4.1 -3.9 -3.9 -3.9 -4.1 -4.2 -3.9 -4.2 -4 -3.8 -3.9 -3.9 -3.9 -3.9 -4.6 -4.3 -3.9
        -3.7 -3.7 -3.9 -4 -5 -3.9 -3.8 -3.7 -3.8 -3.7 -3.8 -3.6 -3.5 -3.6 -3.6 -3.4 -5.1 -3.5 -4 -4.5 -3.5
        -5.1 -5 -3.5 -3.5 -3.5 -3.6 -3.6 -3.5
        """;

    // Two of NIST's Statistical Reference Datasets.
    private const string MavroValues = """
        2.00180 2.00170 2.00180 2.00190 2.00180 2.00170 2.00150 2.00140 2.00150 2.00150 2.00170 2.00180
        2.00180 2.00190 2.00190 2.00210 2.00200 2.00160 2.00140 2.00130 2.00130 2.00150 2.00150 2.00160
        2.00150 2.00140 2.00130 2.00140 2.00150 2.00140 2.00150 2.00160 2.00150 2.00160 2.00190 2.00200
        2.00200 2.00210 2.00220 2.00230 2.00240 2.00250 2.00270 2.00260 2.00260 2.00260 2.00270 2.00260
        2.00250 2.00240
        """;

    private const string MichelsonValues = """
        299.85 299.74 299.90 300.07 299.93 299.85 299.95 299.98 299.98 299.88 300.00 299.98 299.93 299.65
        299.76 299.81 300.00 300.00 299.96 299.96 299.96 299.94 299.96 299.94 299.88 299.80 299.85 299.88
        299.90 299.84 299.83 299.79 299.81 299.88 299.88 299.83 299.80 299.79 299.76 299.80 299.88 299.88
        299.88 299.86 299.72 299.72 299.62 299.86 299.97 299.95 299.88 299.91 299.85 299.87 299.84 299.84
        299.85 299.84 299.84 299.84 299.89 299.81 299.81 299.82 299.80 299.77 299.76 299.74 299.75 299.76
        299.91 299.92 299.89 299.86 299.88 299.72 299.84 299.85 299.85 299.78 299.89 299.84 299.78 299.81
        299.76 299.81 299.79 299.81 299.82 299.85 299.87 299.87 299.81 299.74 299.81 299.94 299.95 299.80
        299.81 299.87
        """;

    public static StudyReading[] Aiag =>
        [
            .. Numbers(AiagValues)
                .Select((value, at) => new StudyReading($"{(at % 10) + 1}", $"{"ABC"[at / 30]}", value)),
        ];

    public static double[] TypeOne => Numbers(TypeOneValues);

    public static double[] Mavro => Numbers(MavroValues);

    public static double[] Michelson => Numbers(MichelsonValues);

    private static double[] Numbers(string values) =>
        [
            .. values
                .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(value => double.Parse(value, CultureInfo.InvariantCulture)),
        ];
}
