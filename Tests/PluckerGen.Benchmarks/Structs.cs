using System.Runtime.CompilerServices;

namespace PluckerGen.Benchmarks;

[Plucker] public partial record struct Single3(float Dx, float Dy, float Dz, float Mx, float My, float Mz) : ILine<Single3, float>;
[Plucker] public partial record struct Double3(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<Double3, double>;
[Plucker(Method = CorrectionMethod.Bs)] public partial record struct BsSingle3(float Dx, float Dy, float Dz, float Mx, float My, float Mz) : ILine<BsSingle3, float>;
[Plucker(Method = CorrectionMethod.Bs)] public partial record struct BsDouble3(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsDouble3, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] public partial record struct BsLsvdSingle3(float Dx, float Dy, float Dz, float Mx, float My, float Mz) : ILine<BsLsvdSingle3, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] public partial record struct BsLsvdDouble3(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsLsvdDouble3, double>;

[InlineArray(2)] public struct Row2<T> { private T first; }
[InlineArray(4)] public struct Row4<T> { private T first; }
[InlineArray(7)] public struct Row7<T> { private T first; }
[InlineArray(16)] public struct Row16<T> { private T first; }
[InlineArray(64)] public struct Row64<T> { private T first; }
[InlineArray(1024)] public struct Row1024<T> { private T first; }

[Plucker] public partial struct Single2 : ILine<Single2, float> { public Row2<float> D, M; }
[Plucker] public partial struct Double2 : ILine<Double2, double> { public Row2<double> D, M; }
[Plucker] public partial struct Single4 : ILine<Single4, float> { public Row4<float> D, M; }
[Plucker] public partial struct Double4 : ILine<Double4, double> { public Row4<double> D, M; }
[Plucker] public partial struct Single7 : ILine<Single7, float> { public Row7<float> D, M; }
[Plucker] public partial struct Double7 : ILine<Double7, double> { public Row7<double> D, M; }
[Plucker] public partial struct Single16 : ILine<Single16, float> { public Row16<float> D, M; }
[Plucker] public partial struct Double16 : ILine<Double16, double> { public Row16<double> D, M; }
[Plucker] public partial struct Single64 : ILine<Single64, float> { public Row64<float> D, M; }
[Plucker] public partial struct Double64 : ILine<Double64, double> { public Row64<double> D, M; }
[Plucker] public partial struct Single1024 : ILine<Single1024, float> { public Row1024<float> D, M; }
[Plucker] public partial struct Double1024 : ILine<Double1024, double> { public Row1024<double> D, M; }
