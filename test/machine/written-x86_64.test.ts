import { describe } from 'vitest';
import { itJudges } from './written.js';

const ZERO = 'xorl %eax, %eax; ret';

describe('barriers, in assembly written by hand', () => {
  itJudges('x86_64', {
    'ST(f, c, sc); ST(g, c, sc);': {
      pass: [`movl %edi, @f; movl %edi, @g; mfence; ${ZERO}`, `movl %edi, @f; xchgl %edi, @g; ${ZERO}`],
      violation: [
        `movl %edi, @f; mfence; movl %edi, @g; ${ZERO}`,
        `movl %edi, @f; movl %edi, @g; testl %edi, %edi; je L1; mfence; L1: ${ZERO}`,
      ],
    },
    'x = c; ST(f, 1, rel);': {
      pass: [`movnti %edi, @x; sfence; movl $1, @f; ${ZERO}`, `movnti %edi, @x; mfence; movl $1, @f; ${ZERO}`],
      violation: [
        `movnti %edi, @x; movl $1, @f; ${ZERO}`,
        `movnti %edi, @x; lfence; movl $1, @f; ${ZERO}`,
        `movnti %edi, @x; movl $1, @f; sfence; ${ZERO}`,
        `movl %edi, @x; movl $1, %eax; movnti %eax, @f; ${ZERO}`,
      ],
    },
    'pair[0] = 0; pair[1] = 0; ST(f, 1, rel);': {
      pass: [`pxor %xmm0, %xmm0; movntdq %xmm0, @pair; sfence; movl $1, @f; ${ZERO}`],
      violation: [`pxor %xmm0, %xmm0; movntdq %xmm0, @pair; movl $1, @f; ${ZERO}`],
    },
  });
});

describe('failing attempts, in assembly written by hand', () => {
  const OR = 'movl %eax, %ecx; orl %edi, %ecx';
  const TRY = 'lock cmpxchgl %ecx, @f';
  itJudges('x86_64', {
    'r = OR(f, c, sc);': {
      pass: [
        `movl @f, %eax; L1: ${OR}; ${TRY}; jne L1; ret`,
        `xorl %eax, %eax; L1: ${OR}; ${TRY}; jne L1; ret`,
        `L1: movl @f, %eax; ${OR}; ${TRY}; jne L1; ret`,
        `movl @f, %eax; ${OR}; ${TRY}; je L2; L1: ${OR}; ${TRY}; jne L1; L2: ret`,
      ],
      violation: [
        `movl @f, %eax; ${OR}; ${TRY}; ret`,
        `movl @f, %eax; ${OR}; L1: ${TRY}; jne L1; ret`,
        `movl @f, %eax; L1: ${OR}; ${TRY}; ja L1; ret`,
        `movl @f, %eax; L1: orl %eax, %edi; movl %edi, %ecx; ${TRY}; jne L1; ret`,
        `movl @f, %eax; movl %eax, %edx; L1: ${OR}; ${TRY}; jne L1; movl %edx, %eax; ret`,
      ],
    },
    'CAS(f, e, 1, sc); r = OR(f, c, sc);': {
      pass: [`xorl %eax, %eax; movl $1, %ecx; ${TRY}; movl @f, %eax; L1: ${OR}; ${TRY}; jne L1; ret`],
      violation: [`xorl %eax, %eax; movl $1, %ecx; ${TRY}; movl @f, %eax; ${OR}; L1: ${TRY}; jne L1; ret`],
    },
  });
});

describe('registers, in assembly written by hand', () => {
  const AGAIN = `call put; decl %ebx; jne L1; addq $16, %rsp; popq %rbx; ${ZERO}`;
  itJudges('x86_64', {
    'ext(); r = c;': {
      pass: [
        'pushq %rbx; movl %edi, %ebx; call ext; movl %ebx, %eax; popq %rbx; ret',
        'pushq %rdi; call ext; popq %rax; ret',
      ],
      violation: [
        'pushq %rax; call ext; movl %edi, %eax; popq %rcx; ret',
        'pushq %rax; movd %edi, %xmm7; call ext; movd %xmm7, %eax; popq %rcx; ret',
        'pushq %rax; movl %edi, -16(%rsp); call ext; movl -16(%rsp), %eax; popq %rcx; ret',
        'pushq %rbx; movl %edi, %ebx; call ext; movl %ebx, %eax; popq %rbp; ret',
        'pushq %rdi; call ext; movl (%rsp), %eax; ret',
        'pushq %rax; movl %edi, 8(%rsp); call ext; movl 8(%rsp), %eax; popq %rcx; ret',
      ],
    },
    'r = c == 7; ext();': {
      pass: ['pushq %rbx; cmpl $7, %edi; sete %bl; call ext; movzbl %bl, %eax; popq %rbx; ret'],
      violation: [
        'pushq %rbx; cmpl $7, %edi; call ext; sete %bl; movzbl %bl, %eax; popq %rbx; ret',
        'pushq %rbx; cmpl $7, %edi; sete %bl; call ext; movl %ebx, %eax; popq %rbx; ret',
      ],
    },
    'r = -(c == 0);': {
      pass: [
        'cmpl $1, %edi; sbbl %eax, %eax; ret',
        'xchgq %rbx, %rdi; cmpl $1, %ebx; sbbl %eax, %eax; movq %rdi, %rbx; ret',
      ],
      violation: [
        'sbbl %eax, %eax; ret',
        'cmpq $1, %rdi; sbbl %eax, %eax; ret',
        'cmpl $1, %edi; sbbl %eax, %eax; cmpl $12345, %edi; jne L1; incq %r12; L1: ret',
      ],
    },
    'for (int i = 0; i < 3; i++) put(c);': {
      pass: [`pushq %rbx; pushq %rdi; pushq %rax; movl $3, %ebx; L1: movl 8(%rsp), %edi; ${AGAIN}`],
      violation: [`pushq %rbx; pushq %rdi; pushq %rax; movl $3, %ebx; L1: ${AGAIN}`],
    },
    'put(c); return get();': {
      pass: ['pushq %rbx; call put; popq %rbx; jmp get'],
      violation: ['pushq %rbx; call put; popq %r12; jmp get', 'pushq %rbx; call put; jmp get'],
    },
  });
});

describe('volatile accesses, in assembly written by hand', () => {
  const OR_LOOP = 'L1: movl %eax, %ecx; orl %edi, %ecx; lock cmpxchgl %ecx, @v; jne L1; ret';
  itJudges('x86_64', {
    'if (c) r = v;': {
      pass: ['xorl %eax, %eax; testl %edi, %edi; je L1; movl @v, %eax; L1: ret'],
      violation: ['xorl %eax, %eax; testl %edi, %edi; cmovnel @v, %eax; ret'],
    },
    'r = v;': {
      pass: ['movl @v, %eax; ret', 'movl @v, %eax; cmpl $0, @x; ret'],
      violation: ['movl @v, %eax; cmpl $0, @w; ret', 'cmpl $0, @v; movl @v, %eax; ret', 'movzwl @v, %eax; ret'],
    },
    'v; r = OR(v, c, sc);': {
      pass: [`movl @v, %eax; movl @v, %eax; ${OR_LOOP}`, `movl @v, %eax; ${OR_LOOP}`],
      violation: [`xorl %eax, %eax; ${OR_LOOP}`],
    },
    'regs[0] = 0; regs[1] = 0;': {
      pass: [`movq $0, @regs; movq $0, regs+8(%rip); ${ZERO}`],
      violation: [`xorps %xmm0, %xmm0; movups %xmm0, @regs; ${ZERO}`],
    },
    'volatile int k = c; k; k = 2;': {
      pass: [`movl %edi, -4(%rsp); movl -4(%rsp), %eax; movl $2, -4(%rsp); ${ZERO}`],
      violation: [
        `movl %edi, -4(%rsp); movl $2, -4(%rsp); ${ZERO}`,
        `movl %edi, -4(%rsp); movl -4(%rsp), %eax; ${ZERO}`,
      ],
    },
  });
});

describe('traps, in assembly written by hand', () => {
  itJudges('x86_64', {
    'if (c) __builtin_trap();': {
      pass: [`testl %edi, %edi; jne L1; ${ZERO}; L1: ud2`],
      violation: [ZERO, `testl %edi, %edi; je L1; ${ZERO}; L1: ud2`],
    },
  });
});
