namespace SpringQms.Documents.Drafting;

/// <summary>A place on a sheet, in mm from its lower left corner.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public static Point operator +(Point one, Point other) => new(one.X + other.X, one.Y + other.Y);

    public static Point operator -(Point one, Point other) => new(one.X - other.X, one.Y - other.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    public static Point Polar(double radius, double degrees) =>
        new Point(double.CosPi(degrees / 180), double.SinPi(degrees / 180)) * radius;

    public Point Moved(double right, double up) => new(X + right, Y + up);
}

internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Point Middle => new((Left + Right) / 2, (Bottom + Top) / 2);

    public Point[] Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    public static Box Around(Point middle, double width, double height) =>
        new(middle.X - width / 2, middle.Y - height / 2, middle.X + width / 2, middle.Y + height / 2);
}
