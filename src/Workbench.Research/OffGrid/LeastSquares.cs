using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Workbench.Research;

/// <summary>Least squares on some columns of like size. A slight ridge lets some of them vanish, or depend on the others.</summary>
internal sealed class LeastSquares
{
    private const double Ridge = 1e-12;

    private readonly IReadOnlyList<double[]> columns;
    private readonly Matrix<double> gram;

    public LeastSquares(IReadOnlyList<double[]> columns)
    {
        this.columns = columns;
        gram = Matrix<double>.Build.Dense(columns.Count, columns.Count);
        for (int i = 0; i < columns.Count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                gram[i, j] = gram[j, i] = Dot(columns[i], columns[j]);
            }
        }
    }

    /// <summary>The covariance of the coefficients, under noise of variance 1.</summary>
    public Matrix<double> Covariance => Factors(0).Solve(Matrix<double>.Build.DenseIdentity(columns.Count));

    public static double Dot(double[] a, double[] b)
    {
        // Four sums run side by side, and in the same order on every machine.
        Vector256<double> sums = Vector256<double>.Zero;
        int i = 0;
        for (; i + 4 <= a.Length; i += 4)
        {
            sums += Vector256.Create(a, i) * Vector256.Create(b, i);
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>The best coefficients for some values. Damping holds back those that the values say little about.</summary>
    public double[] Solve(double[] values, double damping = 0) => columns.Count == 0
        ? []
        : Factors(damping).Solve(CreateVector.Dense([.. columns.Select(column => Dot(column, values))])).ToArray();

    /// <summary>Some values, less a combination of the columns.</summary>
    public double[] Rest(double[] values, double[] coefficients)
    {
        double[] rest = [.. values];
        foreach ((double[] column, double coefficient) in columns.Zip(coefficients))
        {
            for (int i = 0; i < rest.Length; i++)
            {
                rest[i] -= coefficient * column[i];
            }
        }

        return rest;
    }

    /// <summary>How much of some values' energy lies in the span of the columns.</summary>
    public double Explained(double[] values) => Solve(values).Zip(columns, (c, column) => c * Dot(column, values)).Sum();

    private Cholesky<double> Factors(double damping)
    {
        double added = (Ridge + damping) * Math.Max(gram.Diagonal().Maximum(), 1);
        return (gram + Matrix<double>.Build.DenseDiagonal(columns.Count, added)).Cholesky();
    }
}
